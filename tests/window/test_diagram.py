"""The diagram on the Lecture page."""

import tap
from driver import App


def test_three_points_toggle_their_parameter():
    with App() as app:
        app.activate("win.page", "'lecture/diagram'")
        app.click("Diagram, point 1 of 6", at=(40, 60))
        app.key("Right", "Right", "Right", "space")
        app.find("Diagram, point 4 of 6, chosen")
        app.key("Right", "space", "Right", "space")
        app.find("a20, indices 4 5 6, value 0")
        app.find("Diagram, point 6 of 6, in no triple")


def test_a_moved_point_can_be_reset():
    with App() as app:
        app.activate("win.page", "'lecture/diagram'")
        app.click("Diagram, point 1 of 6", at=(40, 60))
        assert not app.has_state("Reset Layout", "sensitive")
        app.key("shift+Down")
        app.wait_for(lambda: app.has_state("Reset Layout", "sensitive"))
        app.click("Reset Layout")
        app.wait_for(lambda: not app.has_state("Reset Layout", "sensitive"))


tap.main(globals())
