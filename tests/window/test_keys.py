"""Keys work wherever the focus was left, and giving it back scrolls nothing."""

import tap
from driver import App, has_state, name_of, role_of, walk

LOW = (1100, 480)  # The Isometry page scrolls.


def focused(app):
    """The widgets with the focus, one for each window."""
    return [node for node, _ in walk(app.root) if has_state(node, "focused")]


def wait_for_focus(app, prefix):
    app.wait_for(lambda: any(name_of(node).startswith(prefix) for node in focused(app)),
                 f"the focus on {prefix!r}")


def wait_for_page(app, title):
    app.wait_for(lambda: any(has_state(node, "selected") for node in app.find_all(title, "page tab")),
                 f"the page {title}")


def wait_for_window(app):
    app.wait_for(lambda: app.root.childCount == 1 and has_state(app.root[0], "active"),
                 "the dialog to close")


def tab(app):
    """Returns the new focus."""
    old = focused(app)
    app.key("Tab")
    return app.wait_for(lambda: [node for node in focused(app) if node not in old], "Tab")[0]


def tab_to(app, prefix):
    assert any(name_of(tab(app)).startswith(prefix) for _ in range(100)), f"Tab misses {prefix!r}"


def sheet(app):
    """What scrolls on the Isometry page."""
    node = app.find("Set Q")
    while role_of(node) != "scroll pane":
        node = node.parent
    return node


def top_of_sheet(app):
    """It does not depend on the height of the verdict above."""
    return app.extents("Set Q")[1] - app.extents(sheet(app))[1]


def choose_dark(app):
    app.key("F10")
    app.press("Appearance", role="menu item")
    app.press("Dark")
    app.wait_until_gone("Dark")


def focus_copy_button(app):
    app.click("Copy or Export")
    app.find("Export As", role="menu item")
    app.key("Escape")
    wait_for_focus(app, "Copy or Export")


def test_shortcuts_after_a_submenu():
    with App() as app:
        choose_dark(app)
        app.key("alt+2")
        wait_for_page(app, "Algebra")
        app.set_clipboard("123+145+167")
        choose_dark(app)
        app.key("ctrl+v")
        app.find("Rank 7 of 7")
        app.activate("win.add-scene", "'First'")
        app.activate("win.add-scene", "'Second'")
        app.activate("win.scene", 1)
        app.find("1 of 2")
        choose_dark(app)
        app.key("Page_Down")
        app.find("2 of 2")
        choose_dark(app)
        app.key("F5")
        app.wait_until_gone("Main Menu")


def test_a_menu_gives_the_focus_back_to_where_it_was():
    with App() as app:
        app.key("Right")
        choose_dark(app)
        app.key("Right")
        wait_for_focus(app, "a3,")
        app.click("Main Menu")
        app.press("Appearance", role="menu item")
        app.find("Dark")
        app.key("Escape")
        wait_for_focus(app, "Main Menu")
        app.type("5\n")
        app.find("a3, indices 1 2 5, value 5")


def test_keys_after_a_dialog_from_a_submenu():
    with App() as app:
        app.click("Copy or Export")
        app.press("Export As", role="menu item")
        app.find("SVG…", role="menu item")
        app.key("Escape")
        app.wait_until_gone("SVG…")
        app.key("alt+3")
        app.click("Set Q")
        app.press("Enter as Text", role="menu item")
        wait_for_focus(app, "Text")
        app.key("Escape")
        wait_for_window(app)
        app.type("5\n")
        app.find("a1, indices 1 2 3, value 5")


def test_the_focus_goes_home_from_an_insensitive_button():
    with App() as app:
        app.key("Right", "space")
        app.find("a2, indices 1 2 4, value 1")
        app.click("Undo")
        wait_for_focus(app, "a2,")


def test_the_focus_goes_home_from_a_removed_widget():
    with App() as app:
        app.key("alt+3")
        app.activate("win.d", 7)
        app.click("Q row 7, column 7")
        wait_for_focus(app, "Q row 7, column 7")
        app.key("ctrl+z")
        wait_for_focus(app, "a1,")


def test_the_focus_goes_home_from_a_removed_scene():
    with App() as app:
        app.activate("win.add-scene", "'First'")
        app.key("ctrl+d")
        wait_for_focus(app, "Caption of the new scene")
        tab_to(app, "Caption of the scene")
        app.activate("win.undo")
        wait_for_focus(app, "a1,")


def test_a_number_reaches_the_chosen_parameter_on_every_page():
    with App() as app:
        app.key("Right")
        for page, number in enumerate(("-2/5", "3", "4", "5", "6", "7"), 1):
            app.key("alt+1")
            focus_copy_button(app)
            app.key(f"alt+{page}")
            app.type(f"{number}\n")
            app.find(f"a2, indices 1 2 4, value {number}")


def test_a_text_field_keeps_its_digits_until_the_page_changes():
    with App() as app:
        app.key("alt+3")
        app.click("Q row 1, column 1")
        app.type("2\n")
        app.find("det Q = 2")
        app.find("a1, indices 1 2 3, value 1")
        app.key("alt+1", "alt+3")
        app.type("9\n")
        app.find("a1, indices 1 2 3, value 9")


def test_an_open_menu_keeps_the_digits():
    with App() as app:
        app.key("F10")
        app.find("Appearance", role="menu item")
        app.key("5", "Escape", "Return", "End")
        app.type("2\n")
        app.find("a1, indices 1 2 3, value 12")


def test_shortcuts_without_the_grid():
    with App() as app:
        app.key("F9")
        app.wait_for(lambda: not any(name_of(node).startswith("a1,") for node in focused(app)),
                     "the grid to go")
        choose_dark(app)
        app.key("ctrl+l")
        app.find("Rank 0 of 6")
        app.key("ctrl+z", "Tab")
        app.find("Rank 6 of 6")
        app.wait_for(lambda: any(role_of(node).endswith("button") for node in focused(app)), "Tab")
        focus_copy_button(app)
        app.key("5", "ctrl+l")
        app.find("Rank 0 of 6")
        wait_for_focus(app, "Copy or Export")
        app.key("F9")
        wait_for_focus(app, "a1,")


def test_shortcuts_without_parameters():
    with App() as app:
        app.activate("win.d", 2)
        app.find("Rank 0 of 2")
        choose_dark(app)
        app.key("5", "ctrl+z")
        app.find("Rank 6 of 6")
        app.type("5\n")
        app.find("a1, indices 1 2 3, value 5")


def test_entering_a_target_does_not_scroll():
    with App(size=LOW) as app:
        app.key("alt+3")
        place = top_of_sheet(app)
        app.click("Target", role="text")
        app.type("123\n")
        app.find("This Q does not take A to E")
        wait_for_focus(app, "a1,")
        assert top_of_sheet(app) == place


def test_a_focus_out_of_sight_stays_so():
    with App(size=LOW) as app:
        app.key("alt+3")
        app.click("Q row 1, column 1")
        wait_for_focus(app, "Q row 1, column 1")
        start = top_of_sheet(app)
        tab_to(app, "Matrix B(E)")
        app.wait_for(lambda: top_of_sheet(app) < start, "Tab to scroll the page")
        for bar in sheet(app):
            if role_of(bar) == "scroll bar":
                (bar if "Value" in bar.get_interfaces() else bar[0]).queryValue().currentValue = 0
        app.wait_for(lambda: top_of_sheet(app) == start, "the top of the page")
        matrix = focused(app)
        choose_dark(app)
        app.key("alt+1")
        wait_for_page(app, "Matrices")
        app.key("alt+3")
        app.wait_for(lambda: focused(app) == matrix, "the focus on the matrix")
        choose_dark(app)
        assert top_of_sheet(app) == start


def test_tab_goes_round():
    with App() as app:
        app.activate("win.d", 3)
        app.find("Rank 3 of 3")
        choose_dark(app)
        wait_for_focus(app, "a1,")
        stops = focused(app)
        while len(stops) < 2 or stops[-1] != stops[0]:
            assert len(stops) < 100
            stops.append(tab(app))
        names = [name_of(node) for node in stops]
        for name in "Value of a1", "Matrix C[3]", "Copy or Export", "Matrices", "Main Menu":
            assert any(stop.startswith(name) for stop in names), names
        # In libadwaita 1.10 the tabs of the pages are one stop, within which the arrows move.
        if "Isometry" not in names:
            tab_to(app, "Matrices")
            app.key("Right", "Right")
            wait_for_focus(app, "Isometry")


tap.main(globals())
