"""Runs the program with a terminal as its standard output."""

import os
import pty
import subprocess


def on_terminal(stringlab, *words, cwd=None, **env):
    reader, writer = pty.openpty()
    settings = {**os.environ, "TERM": "xterm", "NO_COLOR": "", **env}
    with subprocess.Popen([stringlab.path, *map(str, words)], stdout=writer, env=settings,
                          cwd=cwd) as process:
        os.close(writer)
        shown = b""
        try:
            while piece := os.read(reader, 1 << 16):
                shown += piece
        except OSError:  # how Linux says that the other side has closed
            pass
    os.close(reader)
    assert process.returncode == 0
    return shown.decode().replace("\r\n", "\n")
