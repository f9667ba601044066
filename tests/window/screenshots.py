"""Remakes the pictures in docs/images."""

from pathlib import Path

from driver import App

IMAGES = Path(__file__).resolve().parents[2] / "docs" / "images"
SIZE = (1366, 768)

with App(size=SIZE) as app:
    app.activate("win.decline-tour")
    app.hover("Parameters")  # Where the pointer raises no tooltip.
    app.find("Class: T6.2a")
    app.screenshot(IMAGES / "matrices.png")
