// The layout of a certificate. pdf.py gives the content as JSON. Its strings are placed as they
// are; only `symbol` and `equations`, which never hold a user's text, are evaluated.
#let data = json(bytes(sys.inputs.certificate))
#let words = data.words
#let ink = rgb("#16365c")
#let margin = 22mm
#let quiet = luma(85)
#let tint = rgb("#eef2f7")
#let maths(source) = eval(source, mode: "math")
#let small = text.with(size: 8pt, fill: quiet)

#set document(title: words.header, author: data.laboratory)
#if not data.draft {
  pdf.attach(
    data.file + ".xml",
    bytes(sys.inputs.dcc),
    relationship: "alternative",
    mime-type: "application/xml",
    description: words.dcc,
  )
}
#set text(
  font: ("Noto Sans", "Noto Sans Thai", "Noto Sans CJK JP"),
  size: 9.5pt,
  lang: data.language,
  ligatures: false,
  hyphenate: false,
)
#set par(leading: 0.7em, spacing: 1em)
#show math.equation: set text(size: 1.12em)
// A long word may break between any two letters, but only where no line would hold it whole.
// Scripts without spaces break by their own rules.
#let long-word = regex("[^\\s\\p{Thai}\\p{Han}\\p{Hiragana}\\p{Katakana}]{18,}")
#let typed(words) = {
  show long-word: word => box(word.text.clusters().map(box).join())
  words
}
#show regex("\\|\\w+\\|"): box
#set heading(numbering: "1")
#show heading: set text(size: 11pt, weight: "semibold", fill: ink)
#show heading: set block(above: 1.8em, below: 0.9em)

#set page(
  paper: data.paper,
  foreground: if data.draft {
    rotate(-45deg, text(size: 84pt, weight: "bold", fill: rgb(190, 30, 30, 45), words.draft))
  },
  margin: (x: margin, top: 28mm, bottom: 24mm),
  header: context if here().page() > 1 {
    block(stroke: (bottom: 0.6pt + ink), inset: (bottom: 5pt), grid(
      columns: (1fr, 1fr),
      column-gutter: 8mm,
      align: (bottom + left, bottom + right),
      text(size: 8.5pt, weight: "semibold", fill: ink, typed(data.laboratory)),
      text(size: 8.5pt, typed(words.header)),
    ))
  },
  footer: context small(grid(
    columns: (1fr, auto),
    column-gutter: 6mm,
    typed(words.footer),
    {
      let last = counter(page).final().first()
      if here().page() == last { words.end + " " }
      words.page.replace("{page}", str(here().page())).replace("{pages}", str(last))
    },
  )),
)

#let figures(quantities) = block(breakable: false, table(
  columns: (1fr, 17mm, 72mm),
  align: horizon,
  inset: (x: 5pt, y: 4.5pt),
  stroke: (x: none, y: 0.3pt + luma(195)),
  ..quantities.map(row => (row.name, maths(row.symbol), row.value)).flatten(),
))

// Each column has room for its longest cell, and they share what is left. Text may wrap instead.
#let widths-of(columns, width) = {
  let least = columns.map(column => {
    let longest = column.cells.sorted(key: cell => cell.len()).last()
    let head = if column.symbol == none { measure(strong(column.name)).width } else { 11mm }
    calc.max(calc.min(measure(longest).width, width / 4.2), head) + 9pt
  })
  let spare = width - least.sum()
  if columns.all(column => column.symbol == none) {
    least.slice(0, -1) + (1fr,)
  } else {
    least.map(one => one + spare / columns.len())
  }
}

#let columns-of(columns) = {
  let numeric = columns.map(column => column.symbol != none)
  let rows = columns.first().cells.len()
  let heads = (columns.map(column => {
    set par(leading: 0.5em)
    set text(size: 8pt, weight: "semibold", hyphenate: true)
    // In a box of its own, a word is hyphenated only if the column is too narrow for it.
    column.name.split(" ").map(box).join(" ")
  }),)
  if true in numeric {
    heads.push(columns.map(column => if column.symbol == none { [] } else {
      maths(column.symbol)
      if column.unit != "" [ #box[\/ #column.unit]]
    }))
  }
  let cell(column, row) = if column.symbol == none { typed(column.cells.at(row)) } else {
    column.cells.at(row)
  }
  set text(size: if columns.len() > 8 { 7.5pt } else { 8.5pt })
  context block(breakable: rows > 14, table(
    columns: widths-of(columns, page.width - 2 * margin),
    align: (x, _) => if numeric.at(x) { right } else { left },
    inset: (x: 4pt, y: 3.6pt),
    fill: (_, y) => if y < heads.len() { tint },
    stroke: (_, y) => (
      top: if y in (0, heads.len()) { 0.6pt + ink } else if y > heads.len() { 0.3pt + luma(215) },
    ),
    table.header(..heads.flatten()),
    ..range(rows).map(row => columns.map(column => cell(column, row))).flatten(),
    table.hline(stroke: 0.6pt + ink),
  ))
}

#let drawing(plot) = {
  let (width, height) = (146mm, 58mm)
  let at(x, y) = (x * width, (1 - y) * height)
  let rule(from, to, stroke) = place(line(start: at(..from), end: at(..to), stroke: stroke))
  let frame = box(width: width, height: height, {
    if plot.band.len() > 0 {
      let edge = plot.band.map(((x, low, _)) => at(x, low))
      edge += plot.band.rev().map(((x, _, high)) => at(x, high))
      place(polygon(fill: rgb("#d9e3f0"), ..edge))
    }
    for (x, label) in plot.x_ticks {
      rule((x, 0), (x, 1), 0.25pt + luma(200))
      place(dx: x * width - 10mm, dy: height + 2mm, box(width: 20mm, align(center, label)))
    }
    for (y, label) in plot.y_ticks {
      rule((0, y), (1, y), 0.25pt + luma(200))
      place(dx: -21.5mm, dy: (1 - y) * height - 1mm, box(width: 20mm, align(right, label)))
    }
    for (from, to) in plot.line.windows(2) { rule(from, to, 0.9pt + ink) }
    for (x, low, high) in plot.bars {
      rule((x, low), (x, high), 0.6pt + ink)
      for y in (low, high) { rule((x - 0.005, y), (x + 0.005, y), 0.6pt + ink) }
    }
    for point in plot.points {
      let (x, y) = at(..point)
      place(dx: x - 1.7pt, dy: y - 1.7pt, circle(radius: 1.7pt, fill: white, stroke: 0.7pt))
    }
    place(rect(width: width, height: height, stroke: 0.6pt))
  })
  set text(size: 8pt)
  block(breakable: false, above: 2em, {
    grid(
      columns: (16mm, auto),
      row-gutter: 6.5mm,
      align: (left + horizon, center),
      rotate(-90deg, reflow: true, plot.y_label), frame,
      [], plot.x_label,
    )
    small(plot.caption)
  })
}

// The cover.
#v(-10mm)
#block(width: 100%, stroke: (bottom: 1.6pt + ink), inset: (bottom: 9pt), grid(
  columns: (1fr, auto),
  column-gutter: if data.logo != none { 8mm } else { 0mm },
  {
    text(size: 17pt, weight: "semibold", fill: ink, typed(data.laboratory))
    if data.address.len() > 0 { par(text(size: 8.5pt, fill: quiet, typed(data.address.join("\n")))) }
  },
  if data.logo != none { image(bytes(data.logo), format: "svg", alt: data.laboratory) },
))
#if data.accreditation != none { small(typed(data.accreditation)) }
#v(2fr)
#text(size: 26pt, weight: "light", fill: ink, words.title)
#v(-4mm)
#text(size: 13pt, weight: "semibold", typed(words.number))
#if data.replacement != none {
  let edge = (left: 2.5pt + ink)
  block(width: 100%, above: 5mm, inset: 8pt, fill: tint, stroke: edge, typed(data.replacement))
}
#v(1.2fr)
#let side-by-side(values) = grid(
  columns: (1fr,) * values.len(),
  column-gutter: 5mm,
  ..values.map(typed),
)
#table(
  columns: (42mm, 1fr),
  inset: (x: 0pt, y: if data.facts.len() > 9 { 4pt } else { 7pt }),
  stroke: (x: none, y: 0.3pt + luma(195)),
  ..data.facts.map(((name, values)) => (text(fill: quiet, name), side-by-side(values))).flatten(),
  text(fill: quiet, words.pages), context counter(page).final().first(),
)
#v(3fr)
#block(breakable: false, grid(
  columns: (42mm, 1fr),
  row-gutter: 7pt,
  text(fill: quiet, words.issued), text(fill: quiet, words.authorized_by),
  data.issued, text(weight: "semibold", typed(data.authorized_by)),
))
#v(1.5fr)
#block(width: 100%, stroke: (top: 0.6pt + ink), inset: (top: 8pt), {
  set par(leading: 0.5em, spacing: 0.8em)
  for statement in data.statements { par(small(statement)) }
})
#pagebreak()

#let section-of(section) = {
  heading(section.title)
  let continues = section.equations.len() + section.quantities.len() + section.tables.len() > 0
  for paragraph in section.text { block(sticky: continues, par(typed(paragraph))) }
  for source in section.equations { block(sticky: true, width: 100%, eval("$ " + source + " $")) }
  if section.legend.len() > 0 {
    block(breakable: false, text(size: 8.5pt, grid(
      columns: (8mm, 1fr, 8mm, 1fr),
      gutter: 7pt,
      ..section.legend.map(((symbol, meaning)) => (maths(symbol), meaning)).flatten(),
    )))
  }
  if section.quantities.len() > 0 { figures(section.quantities) }
  for columns in section.tables { columns-of(columns) }
  for note in section.notes { par(text(size: 8.5pt, note)) }
  if section.plot != none { drawing(section.plot) }
}

#for (title, sections) in data.chapters {
  if title != none {
    pagebreak(weak: true)
    block(text(size: 16pt, weight: "light", fill: ink, typed(title)))
  }
  sections.map(section-of).join()
}
