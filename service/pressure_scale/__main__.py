"""Where the command starts, also as `python -m pressure_scale`."""

import gc


def start() -> None:
    # Searching the libraries' objects for cycles, as they load and at the exit, would take a
    # quarter of a short command's time.
    gc.set_threshold(50_000)
    from pressure_scale.cli.main import main

    try:
        main()
    finally:
        gc.freeze()


if __name__ == "__main__":
    start()
