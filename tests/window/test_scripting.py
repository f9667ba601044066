"""The actions and pages that docs/scripting.md promises."""

import json
import re
from pathlib import Path

import tap
from driver import App, run

MANUAL = (Path(__file__).parents[2] / "docs/scripting.md").read_text("utf-8")
SIGNATURES = {"": "", "text": "s", "integer": "i", "boolean": "b"}


def rows(section):
    """Each row of the section's table, as the names in its first cell and its second cell."""
    for first, second in re.findall(r"^\| (`.*?) \|(.*?)\|", section, re.M):
        yield re.findall("`(.*?)`", first), second.strip()


def test_the_example_loads_a_family():
    with App() as app:
        run("sh", "-c", re.search(r"```sh\n(.*?)```", MANUAL, re.S)[1])
        app.find("Rank 7 of 7")


def test_the_actions_are_those_listed():
    listed = {name: SIGNATURES[parameter]
              for names, parameter in rows(MANUAL.partition("## Pages")[0]) for name in names}
    with App() as app:
        offered = {**app.actions("app"), **app.actions("win")}
    assert offered == listed, sorted(offered.items() ^ listed.items())


def test_scenes_name_the_pages_as_listed():
    places = [f"{page}/{tab}".rstrip("/") for (page,), tabs in rows(MANUAL.partition("## Pages")[2])
              for tab in re.findall("`(.*?)`", tabs) or [""]]
    path = Path.home() / "places.quadrille"
    path.write_bytes((Path(__file__).parents[1] / "document/version-1.quadrille").read_bytes())

    def saved_places():
        return [scene["page"] for scene in json.loads(path.read_text("utf-8"))["scenes"]]

    wanted = saved_places() + places
    with App(path) as app:
        app.find(path.stem, role="frame")
        for place in places:
            app.activate("win.page", repr(place))
            app.activate("win.add-scene", repr(place))
        app.activate("win.save")
        app.wait_for(lambda: len(saved_places()) == len(wanted), "the scenes to be saved")
    assert saved_places() == wanted


tap.main(globals())
