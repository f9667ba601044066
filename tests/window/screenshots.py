"""Remakes the pictures in docs/images."""

from pathlib import Path

from driver import App, run

IMAGES = Path(__file__).resolve().parents[2] / "docs" / "images"
SIZE = (1366, 768)

with App(size=SIZE) as app:
    app.activate("win.decline-tour")
    app.hover("Parameters")  # Where the pointer raises no tooltip.
    app.find("Class: T6.2a")
    app.screenshot(IMAGES / "matrices.png")

    app.activate("win.page", "'isometry'")
    app.click("Target", role="text")
    app.type("2*124 - 356\n")
    app.click("Find Q")
    app.find("This Q takes A to E")
    app.hover("Parameters")
    app.screenshot(IMAGES / "isometry.png")

with App(size=SIZE) as app:
    app.activate("win.decline-tour")
    app.hover("Parameters")
    app.activate("win.load", "'124+135+236+t*456'")
    app.activate("win.at", "'t=0'")
    app.find("Class: T6.1")
    app.screenshot(IMAGES / "slider.png")

    app.activate("win.load", "'123+456+789+2*(147+258+369)'")
    app.activate("win.page", "'catalogue/invariants'")
    app.find("Its roots")
    app.screenshot(IMAGES / "quintic.png")

with App() as app:
    app.activate("win.tour")
    app.activate("win.scene", 8)
    app.key("shift+F5")
    app.find("Rank 5 of 6")
    app.screenshot(IMAGES / "slide.png")
    run("mogrify", "-resize", "50%", "-strip", IMAGES / "slide.png")
