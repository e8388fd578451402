"""One module for each group of pages. Each names its routes `pages`."""
