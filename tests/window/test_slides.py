"""Presenting, by the keys of a clicker and by clicks on the slide."""

import subprocess

import tap
from driver import App, has_state, run

SLIDES = 18


def start_tour(app, number=1):
    app.activate("win.tour")
    app.activate("win.scene", number)
    app.key("shift+F5")
    app.find(f"{number} of {SLIDES}")
    app.wait_until_gone("Main Menu")


def test_the_tour_from_first_slide_to_last():
    with App() as app:
        places = iter(range(2, SLIDES + 1))

        def go_on(key, title):
            app.key(key)
            app.find(f"{next(places)} of {SLIDES}")
            app.find(title)

        app.key("F1", "F5")
        app.find("Quadratic 2-step nilpotent Lie algebras")
        go_on("Page_Down", "An algebra is a 3-form")
        app.find("[v₁, v₂] = −z₃")
        go_on("Right", "The construction")
        steps = int(app.find("1/").name.split("/")[1].split(".")[0])
        for step in range(2, steps + 1):
            app.key("Page_Down")
            app.find(f"{step}/{steps}.")
        go_on("space", "The rank decides")
        for rank in 0, 3:
            app.click("a1,")
            app.find(f"Rank {rank} of 3")
        go_on("Down", "Four generators")
        app.type("5")
        app.find("a1, indices 1 2 3, value 5")
        app.find("Rank 3 of 4")
        go_on("Page_Down", "A parameter is a triple")
        app.find("Rank 5 of 5")
        for point in 1, 4, 5:
            app.click(f"Point {point}")
        app.find("Rank 3 of 5")
        go_on("Right", "Two triples")
        assert len(app.find_all("e₁", role="push button")) == 10
        app.click("e₁₃₅ + e₂₄₆")
        app.key("alt+1")
        app.wait_for(lambda: app.text(app.find("Family", role="text")) == "e₁₃₅ + e₂₄₆")
        app.key("Escape")
        go_on("Right", "More is not always better")
        app.find("Rank 5 of 6")
        app.type("2")
        app.find("Rank 6 of 6")
        for d in 7, 8, 9:
            go_on("Page_Down", f"The paper’s example for d\xa0=\xa0{d}")
            app.find(f"Rank {d} of {d}")
        app.click("e₄₅₆")
        app.find("Rank 6 of 9")
        go_on("Right", "The fewest parameters")
        go_on("Right", "A change of basis")
        app.type("4\n")
        app.find("Q row 1, column 1: 4")
        go_on("Right", "The isometry test")
        app.find("This Q does not take A to E")
        app.type("1/2")
        app.find("This Q takes A to E")
        go_on("Page_Down", "A class")
        app.find("Stabiliser: Dimension 14")
        go_on("Right", "A family that moves")
        app.activate("win.at", "'t=0'")
        app.find("Class T6.1")
        go_on("Right", "How the classes degenerate")
        app.click("T7.5", role="push button")
        app.find("Rank 7 of 8")
        go_on("Right", "Now it is yours")
        app.key("Escape")
        app.find("Main Menu")


def test_changes_last_and_one_key_resets():
    with App() as app:
        start_tour(app, 4)
        app.click("a1,")
        app.find("Rank 0 of 3")
        app.key("Right")
        app.find("Rank 3 of 4")
        app.key("Left")
        app.find("Rank 0 of 3")
        app.key("r")
        app.find("Rank 3 of 3")
        app.key("Escape")
        app.find("Untitled – Quadrille")


def test_undo_brings_the_caption_along():
    with App() as app:
        start_tour(app, 4)
        app.key("Right")
        app.type("123\n")
        app.find("a1, indices 1 2 3, value 123")
        app.key("End", "Home")
        app.find(f"1 of {SLIDES}")
        app.key("ctrl+z")
        app.find("a1, indices 1 2 3, value 1")
        app.wait_until_gone("a1, indices 1 2 3, value 12")
        app.find("Four generators")
        app.key("ctrl+z")
        app.find("Rank 3 of 3")
        app.find("The rank decides")


def test_while_typing_only_the_page_keys_navigate():
    with App() as app:
        start_tour(app, 4)
        app.key("1", "Right", "Left", "period", "5")
        app.find("a1, indices 1 2 3, value 3/2")
        app.find(f"4 of {SLIDES}")
        app.key("Escape")
        app.wait_until_gone("a1, indices 1 2 3, value 3/2")
        app.key("7", "Page_Down")
        app.find(f"5 of {SLIDES}")
        app.key("Up")
        app.find("a1, indices 1 2 3, value 7")


def is_black(app):
    return run("import", "-silent", "-window", "root", "-format", "%[max]", "info:") == "0"


def test_blanking_and_the_two_starts():
    with App() as app:
        start_tour(app, 6)
        for key in "b", "period":
            app.key(key)
            app.wait_for(lambda: is_black(app), "a black screen")
            app.key("Right")
            app.wait_for(lambda: not is_black(app), "the slide")
            app.find(f"6 of {SLIDES}")
        app.key("Escape")
        app.find("Main Menu")
        app.key("F5")
        app.find(f"1 of {SLIDES}")


def test_without_scenes_the_present_state_is_a_slide():
    with App() as app:
        app.key("F5")
        app.wait_until_gone("Main Menu")
        app.find("Matrix C[6]")
        app.key("Tab", "Right", "space")
        app.wait_for(lambda: any(has_state(node, "focused")
                                 for node in app.find_all("a2, indices 1 2 4, value 1")))
        app.key("Tab")
        app.find("C[6] row 1, column 23: -a1 = -1")
        app.key("Escape", "F9")
        app.wait_until_gone("a2,")
        app.key("Escape")
        app.find("Main Menu")
        assert app.has_state("a2,", "pressed")


def test_the_released_actions_pass_over_a_walk():
    with App() as app:
        app.activate("win.tour")
        app.activate("win.scene", 3)
        app.activate("win.present")
        app.find("1/")
        app.activate("win.next-scene")
        app.find(f"4 of {SLIDES}")
        app.activate("win.previous-scene")
        app.find("1/")


def test_a_slide_is_copied():
    with App() as app:
        start_tour(app, 6)
        for key, kind, start in ("ctrl+c", "png", b"\x89PNG"), ("ctrl+shift+c", "svg+xml", b"<?xml"):
            app.key(key)
            app.wait_for(lambda: subprocess.run(
                ["xclip", "-selection", "clipboard", "-o", "-t", f"image/{kind}"],
                capture_output=True, check=False).stdout.startswith(start), kind)


tap.main(globals())
