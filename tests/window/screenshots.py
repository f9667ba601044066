"""Remakes the pictures in docs/images."""

from pathlib import Path

from driver import App

IMAGES = Path(__file__).resolve().parents[2] / "docs" / "images"
SIZE = (1366, 768)

with App(size=SIZE) as app:
    app.find("Rank 6 of 6")
    app.screenshot(IMAGES / "matrices.png")
