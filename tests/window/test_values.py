"""Roots, variables and their sliders."""

import tap
from driver import App

PENCIL = "'124+135+236+(t^2-2)*456'"


def value(app):
    return app.text(app.find("Value of t"))


def test_a_root_is_typed_and_copied():
    with App() as app:
        app.key("ctrl+e")
        app.type("124+135+236+(1-sqrt(2))*456\n")
        app.find("T6.2b")
        app.click("Copy the Formula")
        app.wait_for(lambda: "√2" in app.clipboard(), "the formula")
        assert not app.find_all("Slider of")


def test_the_slider_steps_onto_an_irrational_mark():
    with App() as app:
        app.activate("win.load", PENCIL)
        app.find("Rank 6 of 6: full, for general t")
        app.activate("win.at", "'t=7/5'")
        app.find("T6.2b")
        app.settle()
        app.wait_for(lambda: app.has_state("Slider of t", "focused") or app.key("Tab"))
        app.key("Right")
        app.find("Rank 6 of 6: full, at t = √2")
        app.find("T6.1")
        app.key("Right")
        app.find("T6.2a")
        app.click("General")
        app.find("Rank 6 of 6: full, for general t")


def test_one_value_is_typed_after_another():
    with App() as app:
        app.activate("win.load", PENCIL)
        app.click("Value of t")
        app.key("ctrl+a")
        app.type("2\n")
        app.find("Rank 6 of 6: full, at t = 2")
        app.type("-1\n")
        app.find("Rank 6 of 6: full, at t = −1")


def test_a_drag_is_one_step_of_undo():
    with App() as app:
        app.activate("win.load", PENCIL)
        app.activate("win.at", "'t=1'")
        app.find("Rank 6 of 6: full, at t = 1")
        app.settle()
        _, _, width, height = app.extents("Slider of t")
        app.hover("Slider of t", at=(width // 2, height // 2))
        app._input("mousedown", "1")
        for _ in range(4):
            before = value(app)
            app._input("mousemove_relative", "--", str(-width // 9), "0")
            app.wait_for(lambda: value(app) != before, "another value")
        app._input("mouseup", "1")
        app.find("T6.2a")
        app.activate("win.undo")
        app.wait_for(lambda: value(app) == "1", "the value before the drag")


def test_what_stays_rational_offers_the_present_values():
    with App() as app:
        app.activate("win.load", "'123+456+t*147+t*135'")
        app.find("Rank 7 of 7: full, for general t")
        app.activate("win.prune")
        app.find("This needs a family without roots or variables")
        app.activate("win.go-on")
        app.wait_for(lambda: "t" not in app.text(app.find("Family", role="text")), "a member")
        app.find("Rank 7 of 7")


def test_every_page_takes_roots_and_variables():
    tabs = {
        "algebra": "structure adjoint splitting free recognise",
        "search": "supports conditions least-sizes",
        "catalogue": "classes invariants degenerations dimensions",
        "lecture": "diagram construction elimination minor",
    }
    pages = ["isometry"] + [f"{page}/{tab}" for page in tabs for tab in tabs[page].split()]
    with App() as app:
        app.activate("win.load", "'123+sqrt(2)*456+147/t'")
        for page in pages:
            app.activate("win.page", f"'{page}'")
            app.activate("win.add-scene", f"'{page}'")
            app.settle()
        app.activate("win.start-slides")
        for page in pages:
            app.find(page)
            app.settle()
            app.activate("win.next-scene")


tap.main(globals())
