"""Building a deck, scenes in the editor, and accessible names."""

import json
from pathlib import Path

import tap
from driver import App, role_of, walk

PLACES = ("matrices", "algebra/structure", "algebra/adjoint", "algebra/splitting", "algebra/free",
          "algebra/recognise", "isometry", "search/supports", "search/conditions",
          "search/least-sizes", "lecture/diagram", "lecture/construction", "lecture/elimination",
          "lecture/minor", "lecture/slides", "catalogue/classes", "catalogue/invariants", "catalogue/degenerations",
          "catalogue/dimensions")
CONTROLS = ("push button", "toggle button", "check box", "radio button", "combo box", "text",
            "entry", "spin button", "page tab", "table", "list item", "progress bar")


def test_scenes_keep_what_they_were_given():
    with App() as app:
        app.activate("win.add-scene", "'Full <b>rank</b>'")
        app.click("a20,")
        app.key("ctrl+d")
        app.wait_for(lambda: app.has_state("Caption of the new scene", "focused"))
        app.type("Deficient\n")
        app.find("Scene 2: Deficient")
        app.click("Earlier")
        app.find("Scene 1: Deficient")
        app.key("Page_Down", "Page_Down")
        app.find("Full <b>rank</b>")
        app.click("a1,")
        app.find("Rank 3 of 6")
        app.key("Page_Up", "Page_Down")
        app.find("Rank 6 of 6")
        app.key("ctrl+d")
        app.click("Scene 1")
        app.click("Delete")
        app.wait_until_gone("Scene 2")
        app.find("1 of 1")


def test_a_deck_is_edited_and_saved():
    path = Path.home() / "deck.quadrille"
    path.write_text('{"format": "quadrille", "version": 1, "d": 6, "parameters": {"1": "1"}}')

    def save(count):
        app.activate("win.save")
        app.wait_for(lambda: len(json.loads(path.read_text("utf-8")).get("scenes", [])) == count)
        return json.loads(path.read_text("utf-8"))

    with App(path) as app:
        app.find("deck", role="frame")
        app.activate("win.add-scene", "'Plain'")
        assert save(1)["version"] == 1
        app.activate("app.entries", "'values'")
        app.activate("app.hints")
        app.activate("win.page", "'lecture/construction'")
        app.click("Next Step")
        app.find("Step 2 of")
        app.activate("win.page", "'lecture/slides'")
        app.click("Duplicate")
        app.click("Update")
        app.click("Title of the scene")
        app.type("On $A_2$")
        app.find("Scene 2: On $A_2$")
        app.key("ctrl+z")
        app.find("Scene 2: Plain")
        app.key("ctrl+shift+z")
        app.click("Scene 1")
        app.click("A₂")
        saved = save(2)
        first, second = saved["scenes"]
        assert (saved["version"], first["adjoints"]) == (2, [2])
        assert second == {**second, "title": "On $A_2$", "caption": "Plain", "step": 2, "hints": False,
                          "page": "lecture/construction", "entries": "values"}
        app.activate("win.scene", 1)
        app.wait_for(lambda: app.has_state("Symbols", "pressed"))


def test_matrix_is_read_by_keyboard():
    with App() as app:
        app.click("Zoom In")
        app.key("Tab", "Down", "Right")
        app.find("C[6] row 2, column 13: a1 = 1")


def test_every_control_has_a_name():
    with App() as app:
        app.activate("win.example", 2)
        app.activate("win.add-scene", "'One'")
        controls = {}

        def collect():
            controls.update({node.path: (role_of(node), node.name, node.parent.name)
                             for node, _ in walk(app.root) if role_of(node) in CONTROLS})
            return True

        # Newer versions of GTK list only the page that is shown.
        for place in PLACES:
            app.activate("win.page", repr(place))
            app.wait_for(collect)
        app.key("ctrl+d")
        app.find("Scene 1: One")
        app.wait_for(collect)
        assert len(controls) > 100
        # GTK 4.8 gives a control without a name that of its type.
        unnamed = [(role, name, parent) for role, name, parent in controls.values()
                   if not name or name.startswith(("Gtk", "Adw", "Qd"))]
        assert not unnamed, unnamed


tap.main(globals())
