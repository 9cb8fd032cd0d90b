"""What verify says of a folder's other files, and how it names and replays namesakes."""

import json
import os
import subprocess

import jsonschema
from plugin_files import NAIVE, c_search, measured, write

RIGHT = "def search(p, t): return [i for i in range(len(t)) if t.startswith(p, i)]"
WRONG = "def search(p, t): return []"


def test_every_report_names_the_files_that_were_not_tried(stringlab, tmp_path):
    others = ["Kmp.java", "kmp.ipynb", "_helper.py", ".hidden.c", "ben/kmp.py", "ben/old/Kmp.java",
              "anna.so"]
    for name in ["anna.py", "carol/kmp.py", ".git/config", *others]:
        write(tmp_path / name, RIGHT)
    (tmp_path / "gone.py").symlink_to("nothing")
    (tmp_path / "loop").symlink_to(".")
    os.mkfifo(tmp_path / "pipe.c")
    others = sorted(f"./{name}" for name in [*others, ".git", "gone.py", "loop", "pipe.c"])

    def report(form):
        return stringlab("verify", "--plugin", ".", "--plugin", "carol/kmp.py", "--cases", 20,
                         "--format", form, cwd=tmp_path)

    for form in ("text", "table"):
        done = report(form)
        assert all(f"not tried: {name}, " in done.stdout for name in others)
        assert all(f"passed over {name}, " in done.stderr for name in others)
        assert done.stdout.endswith("\n2 of 2 passed; 11 other files were not tried\n")
    document = json.loads(report("json").stdout)
    jsonschema.validate(document,
                        json.loads((stringlab.root / "schemas/verify.schema.json").read_text()))
    assert sorted(entry["file"] for entry in document["passed_over"]) == others


def test_a_folder_without_a_plugin_says_what_it_holds(stringlab, tmp_path):
    write(tmp_path / "Kmp.java", "")
    assert "Kmp.java" in stringlab.refusal("verify", "--plugin", tmp_path)


def test_a_replay_names_its_one_file_and_works_when_pasted(stringlab, tmp_path):
    latin1 = os.fsdecode(b"m\xfcller")
    stems = [latin1, os.fsdecode(b"m\xf6ller"), "it's \"a\" $HOME [1]*", f"-100% {latin1}\\'s"]
    for stem in stems:
        write(tmp_path / "class" / f"{stem}.py", WRONG)
    write(tmp_path / "class" / f"{latin1}.c", c_search(NAIVE + "return 0;"))
    verdicts = stringlab.json("verify", "--json", "--first", "--cases", 50, "--plugin", "class",
                              "--cflags", "-DUNUSED", cwd=tmp_path, code=1)["algorithms"]
    assert len({verdict["algorithm"] for verdict in verdicts}) == len(stems) + 1
    for verdict in verdicts:
        assert verdict["replay"].count("--plugin") == 1
        done = subprocess.run(verdict["replay"], shell=True, cwd=tmp_path, capture_output=True)
        [line] = map(json.loads, done.stdout.splitlines())
        assert (line["status"], done.stderr) == ("wrong-answer", b"")


def test_any_number_of_files_may_share_a_name(stringlab, tmp_path):
    sources = {"anna": RIGHT, "ben": RIGHT, "carol/src": RIGHT, "dan/src": WRONG, "eve/src": RIGHT}
    plugins = [f"--plugin={write(tmp_path / folder / 'kmp.py', source)}"
               for folder, source in sources.items()]
    verdicts = stringlab.json("verify", "--json", "--first", "--cases", 50, *plugins,
                              code=1)["algorithms"]
    statuses = {"exact/kmp": "ok", "exact/kmp@kmp.py": "ok", "exact/kmp@src-kmp.py": "ok",
                "exact/kmp@src-kmp.py-2": "wrong-answer", "exact/kmp@src-kmp.py-3": "ok"}
    assert {verdict["algorithm"]: verdict["status"] for verdict in verdicts} == statuses
    replay = verdicts[3]["replay"]
    assert "dan/src/kmp.py" in replay and replay.count("--plugin") == 1
    assert b"wrong-answer" in subprocess.run(replay, shell=True, capture_output=True).stdout
    rows, _ = measured(stringlab, tmp_path, *plugins, algorithms=list(statuses),
                       measure=["counts"], code=1)
    assert {name: row["status"] for name, row in rows.items()} == statuses
