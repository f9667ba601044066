"""The installed Flatpak, in its sandbox. `./dev flatpak --offline` runs this."""

import configparser
import contextlib
import json
import os
import subprocess
from pathlib import Path

import tap
from driver import TIMEOUT, App, pyatspi, run

APP_ID = "io.github.quadrille.Quadrille"
os.environ["QUADRILLE"] = "flatpak"


def run_arguments(program, *options):
    """Portals name files by the session's runtime folder. That is /run/user/UID on a desktop, as in
    the sandbox, but with-display has its own, so a link has to lead from one to the other."""
    link = 'mkdir -p "$0" && ln -sfn "$XDG_RUNTIME_DIR/doc" "$0/doc" && exec "$@"'
    return ["run", "--file-forwarding", "--command=sh", *options, APP_ID, "-c", link,
            os.environ["XDG_RUNTIME_DIR"], program]


class SandboxedApp(App):
    def __init__(self, *arguments, through=()):
        program, *words = *through, "quadrille"
        super().__init__(*run_arguments(program, "--die-with-parent"), *words, *arguments)

    def _find_root(self):
        """The accessibility bus sees the process of Flatpak's proxy, not the program's."""
        roots = pyatspi.Registry.getDesktop(0)
        return next((root for root in roots if root is not None and root.childCount), None)

    def choose(self, path):
        """Types a path into the portal's file chooser, which is another program's window."""
        self.wait_for(lambda: self.active_window() not in (0, self.window), "the file chooser")
        self.key("ctrl+a")
        self.type(f"{path}\n")
        self.wait_for(lambda: self.active_window() == self.window, "the file chooser to close")


@contextlib.contextmanager
def portals():
    """Runs the desktop's portals, which with-display keeps from starting by themselves."""
    environment = {**os.environ, "XDG_CURRENT_DESKTOP": "GNOME", "NO_AT_BRIDGE": "1"}
    with contextlib.ExitStack() as stack:
        for program, name in (("xdg-document-portal", "portal.Documents"),
                              ("xdg-desktop-portal-gtk", "impl.portal.desktop.gtk"),
                              ("xdg-desktop-portal", "portal.Desktop")):
            process = stack.enter_context(subprocess.Popen(
                [f"/usr/libexec/{program}"], env=environment, stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL))
            stack.callback(process.terminate)
            run("gdbus", "wait", "--session", f"org.freedesktop.{name}")
        yield


def command_line(*arguments, text=""):
    return subprocess.run(["flatpak", *run_arguments("quadrille-cli"), *arguments],
                          input=text, capture_output=True, text=True, timeout=TIMEOUT, check=False,
                          cwd=Path.home())


def test_permissions_are_display_and_gpu():
    permissions = configparser.ConfigParser()
    permissions.read_string(run("flatpak", "info", "--show-permissions", APP_ID))
    assert permissions.sections() == ["Context"]
    granted = {key: set(value.split(";")) - {""} for key, value in permissions["Context"].items()}
    granted["sockets"].discard("x11")  # Older Flatpaks record it along with fallback-x11.
    assert granted == {"shared": {"ipc"}, "sockets": {"wayland", "fallback-x11"},
                       "devices": {"dri"}}, granted


def test_flint_comes_from_the_bundle():
    libraries = run("flatpak", "run", "--command=ldd", APP_ID, "/app/bin/quadrille-cli")
    assert "=> /app/lib/libflint.so" in libraries, libraries


def test_command_line_on_text():
    output = run("flatpak", "run", "--command=quadrille-cli", APP_ID, "rank", "123+456")
    assert output.startswith("Rank 6 of 6: full"), output


def test_command_line_on_standard_input():
    done = command_line("rank", "-", "--json", text="d=6; a1\n")
    assert done.stdout and json.loads(done.stdout)["rank"] == 3, done


def test_only_forwarded_files_are_seen():
    path = Path.home() / "family.txt"
    path.write_text("123+456\n")
    done = command_line("rank", path)
    assert done.returncode != 0 and "family.txt" in done.stderr, done
    done = command_line("rank", "@@", path, "@@")
    assert done.stdout.startswith("Rank 6 of 6: full"), done


def test_a_file_that_would_vanish_is_refused():
    for path in "c.tex", Path.home() / "c.tex", "/tmp/c.tex", "/var/tmp/c.tex":
        done = command_line("export", "123+456", "-o", path)
        assert done.returncode == 2 and f"--format latex > '{path}'" in done.stderr, done
    assert "begin{array}" in command_line("export", "123+456", "--format", "latex").stdout
    assert "-o - > 'tour.pdf'" in command_line("slides", "--tour", "-o", "tour.pdf").stderr


def test_a_file_that_the_user_will_find_is_written():
    private, forwarded = Path.home() / ".var" / "app" / APP_ID / "c.tex", Path.home() / "f.tex"
    forwarded.touch()
    for words in [private], ["@@", forwarded, "@@"]:
        done = command_line("export", "123+456", "-o", *words)
        assert done.returncode == 0, done
    assert "begin{array}" in private.read_text() and forwarded.read_text() == private.read_text()


def test_click_changes_the_rank():
    with SandboxedApp() as app:
        app.find("Rank 6 of 6: full")
        app.click("a20,")
        app.find("Rank 3 of 6: deficient")


def test_recovery_after_a_kill():
    private = Path.home() / ".var" / "app" / APP_ID
    app = SandboxedApp(through=("env", "-u", "XDG_STATE_HOME"))  # As Flatpak before 1.13 runs it.
    try:
        app.type("7\n")
        app.wait_for(lambda: list(private.rglob("recovery/*.quadrille")), "the copy")
    finally:
        app.process.kill()
        app.process.wait()
    with SandboxedApp() as app:
        app.press("_Restore", role="push button")
        app.find("a1, indices 1 2 3, value 7")
    assert not list(private.rglob("recovery/*"))


def test_save_reopen_and_export_through_the_portal():
    document, picture = Path.home() / "work.quadrille", Path.home() / "c.svg"
    with SandboxedApp() as app:
        app.type("-2/5\n")
        app.find("• Untitled")
        app.key("ctrl+s")
        app.choose(document)
        app.find("work.quadrille – Quadrille")
    with SandboxedApp("@@", document, "@@") as app:
        app.find("a1, indices 1 2 3, value -2/5")
        app.click("a20,")
        app.find("• work.quadrille")
        app.key("ctrl+s")
        app.wait_until_gone("• work.quadrille")
        app.click("Copy or Export")
        app.press("Export As", role="menu item")
        app.press("SVG…", role="menu item")
        app.choose(picture)
        app.find("Exported as SVG")
    assert json.loads(document.read_text())["parameters"] == {"1": "-2/5"}
    assert "<svg" in picture.read_text()


with portals():
    tap.main(globals())
