"""The tour, scenes, presentation mode and accessible names."""

import tap
from driver import App, role_of, walk

TOUR_RANKS = ((3, 3), (3, 3), (3, 4), (5, 5), (6, 6), (5, 6), (7, 7), (8, 8), (9, 9), (6, 6),
              (6, 6), (7, 7))
VERDICTS = {10: "This Q takes A to E", 11: "This Q does not take A to E"}
PLACES = ("matrices", "algebra/structure", "algebra/adjoint", "algebra/splitting", "algebra/free",
          "algebra/recognise", "isometry", "search/supports", "search/conditions",
          "search/least-sizes", "lecture/diagram", "lecture/construction", "lecture/elimination",
          "lecture/minor", "catalogue/classes", "catalogue/invariants", "catalogue/degenerations",
          "catalogue/dimensions")
CONTROLS = ("push button", "toggle button", "check box", "radio button", "combo box", "text",
            "entry", "spin button", "page tab", "table", "list item", "progress bar")


def test_tour_by_keyboard():
    with App() as app:
        app.find("Take the Tour")
        app.key("F1", "F5")
        app.wait_until_gone("Main Menu")
        for number, (rank, d) in enumerate(TOUR_RANKS, 1):
            app.find(f"{number} of {len(TOUR_RANKS)}")
            app.find(f"Rank {rank} of {d}")
            app.find(VERDICTS.get(number, "Rank"))
            app.key("Page_Down")
        app.key("Escape")
        app.find("Main Menu")
        app.find("Untitled – Quadrille")


def test_scenes_keep_what_they_were_given():
    with App() as app:
        app.activate("win.add-scene", "'Full <b>rank</b>'")
        app.click("a20,")
        app.key("ctrl+d")
        app.wait_for(lambda: app.has_state("Caption of the new scene", "focused"))
        app.type("Deficient\n")
        app.press("Move Scene 2 Earlier")
        app.wait_for(lambda: app.text("Caption of Scene 1") == "Deficient")
        app.key("Escape")
        app.wait_until_gone("Caption of Scene 1")
        app.key("Page_Down", "Page_Down")
        app.find("Full <b>rank</b>")
        app.click("a1,")
        app.find("Rank 3 of 6")
        app.key("Page_Up", "Page_Down")
        app.find("Rank 6 of 6")
        app.key("ctrl+d")
        app.press("Delete Scene 1")
        app.wait_until_gone("Caption of Scene 2")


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
        app.find("Caption of Scene 1")
        app.wait_for(collect)
        assert len(controls) > 100
        # GTK 4.8 gives a control without a name that of its type.
        unnamed = [(role, name, parent) for role, name, parent in controls.values()
                   if not name or name.startswith(("Gtk", "Adw", "Qd"))]
        assert not unnamed, unnamed


tap.main(globals())
