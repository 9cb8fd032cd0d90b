"""scripts/cluster against stand-ins for sbatch, squeue and scancel, which run no job and behave as
the manual pages say. tests/cluster has the tests with a real Slurm, which has one cluster."""

import json
import os
import subprocess
import sys

import pytest

# The queue of each cluster is a file with a line for each task.
COMMON = """#!/bin/sh
cd "$(dirname "$0")"
echo "$(basename "$0") $*" >>calls
cluster= tasks=$SBATCH_ARRAY_INX
for word; do
    case $word in --clusters=*) cluster=${word##*[=,]} ;; --array=*) tasks=${word#*=} ;; esac
done
queue=queue-${cluster:-home}
touch $queue
"""
COMMANDS = {
    "sbatch": """job=$(grep -c ^sbatch calls)
cat >job-$job
tasks=${tasks%\\%*}
for index in $([ -n "$tasks" ] && seq ${tasks%-*} ${tasks#*-} || echo N/A); do
    echo "$job $index" >>$queue
done
echo "$job${cluster:+;$cluster}"
""",
    "squeue": """look=$(grep -c ^squeue calls)
if echo $look | grep -qxE "${FAILING_LOOKS:-none}"; then
    echo "slurm_load_jobs error: Socket timed out on send/recv operation" >&2
    exit 1
fi
[ $look != "$LAST_LOOK" ] || : >$queue
[ -z "$cluster" ] || echo "CLUSTER: $cluster"
[ -n "$SQUEUE_PARTITION" ] || cat $queue
""",
    "scancel": """sed -i "/^$word /d" $queue\n"""}

WITHOUT_PAUSES = ("import runpy, sys, time; time.sleep = lambda seconds: None; sys.argv.pop(0); "
                  "runpy.run_path(sys.argv[0], run_name='__main__')")


@pytest.fixture
def cluster(stringlab, tmp_path):
    for name, body in COMMANDS.items():
        (tmp_path / name).write_text(COMMON + body)
        (tmp_path / name).chmod(0o755)
    (tmp_path / "sweep.json").write_text(json.dumps({
        "name": "sweep", "problem": "exact", "algorithms": "exact/kmp", "n": 20, "m": [2, 3, 4],
        "sources": [{"uniform": 2}]}))

    def run(*words, code=0, **env):
        done = subprocess.run(
            [sys.executable, "-c", WITHOUT_PAUSES, stringlab.root / "scripts/cluster", "sweep.json",
             "--shards=3", "--out=out", *words], cwd=tmp_path, capture_output=True, text=True,
            env={**os.environ, "STRINGLAB_BUILD": str(stringlab.build),
                 "PATH": f"{tmp_path}:{os.environ['PATH']}", **env})
        assert done.returncode == code, done.stdout + done.stderr
        return done.stdout + done.stderr
    return run


@pytest.fixture
def calls(tmp_path):
    return lambda command: [line.split()[1:] for line in (tmp_path / "calls").open()
                            if line.startswith(command)]


@pytest.mark.parametrize("words", [[], ["--", "--clusters=near,far"]])
def test_shards_in_the_queue_are_not_submitted_again(cluster, words):
    assert "Submitted shards 1-3" in cluster(*words)
    assert cluster(*words) == cluster(SQUEUE_PARTITION="other") == "In the queue: shards 1-3\n"


def test_a_sweep_stays_on_the_cluster_that_took_it(cluster, calls, tmp_path):
    assert "as job 1 on far" in cluster("--", "--clusters=near,far")
    (tmp_path / "queue-far").write_text("1 1\n1 3\n2 N/A\n")
    (tmp_path / "queue-near").write_text("1 2\n")  # another job with the same number
    assert "Submitted shards 2 of 3" in cluster("--", "-M", "near")
    assert [words[-2:] for words in calls("sbatch")[1:]] == [
        ["--clusters=far", "--dependency=afterany:1"], ["--clusters=far", "--array=2"],
        ["--clusters=far", "--dependency=afterany:1:3"]]
    assert calls("scancel") == [["--clusters=far", "2"]] and "-M" not in calls("sbatch")[2]


@pytest.mark.parametrize("words", [
    ["--throttle=2", "--"], ["--", "--array=0-99%2"], ["--", "--array", "1-3%2"],
    ["--", "-a", "1-3%2"], ["--", "-a1-3%2"], ["--throttle=2", "--", "--array=1-3%9"]])
def test_a_throttle_reaches_the_shards_and_not_the_merge(cluster, calls, tmp_path, words):
    cluster(*words, "--account=a", SBATCH_ARRAY_INX="1-5")
    array, merge = calls("sbatch")
    assert array[-3:] == ["--output=logs/shard-%a.log", "--account=a", "--array=1-3%2"]
    assert merge[-3:] == ["--output=logs/merge.log", "--account=a", "--dependency=afterany:1"]
    assert (tmp_path / "queue-home").read_text().endswith("1 3\n2 N/A\n")


def test_a_job_takes_flags_as_run_does_where_the_sweep_was_submitted(cluster, tmp_path):
    (tmp_path / "my headers").mkdir()
    (tmp_path / "my headers/answer.h").write_text("#define DECLINED (-1)\n")
    (tmp_path / "mine.c").write_text(
        '#include <answer.h>\nint search(char* p, int m, char* t, int n) { return ANSWER; }\n')
    sweep = json.loads((tmp_path / "sweep.json").read_text())
    sweep |= {"algorithms": ["exact/kmp", "exact/mine"], "measure": ["counts"]}
    (tmp_path / "sweep.json").write_text(json.dumps(sweep))
    cluster("--plugin", "mine.c", "--cflags", "-DANSWER=DECLINED", "--cflags", "-I'my headers'")
    home = tmp_path / "out/cluster"
    for job, task in ((1, "1"), (1, "2"), (1, "3"), (2, "")):
        subprocess.run(["sh", tmp_path / f"job-{job}"], cwd=home, check=True,
                       env={**os.environ, "SLURM_ARRAY_TASK_ID": task})
    rows = json.loads((tmp_path / "out/sweep.json").read_text())["rows"]
    assert [row["status"] for row in rows if row["algorithm"] == "exact/mine"] == [
        "unsupported"] * 3


def test_a_throttle_of_nothing_is_refused(cluster):
    assert "--throttle" in cluster("--throttle=0", code=2)


def test_waiting_outlasts_failures_of_squeue(cluster, calls):
    printed = cluster("--wait", "--", "--clusters=far", code=1, FAILING_LOOKS=".*[1-9]",
                      LAST_LOOK="80")
    assert "trying again" in printed and "Not finished" in printed and len(calls("squeue")) == 80


def test_without_squeue_waiting_ends_and_nothing_is_submitted_twice(cluster, calls):
    assert "the jobs go on" in cluster("--wait", code=2, FAILING_LOOKS=".*")
    assert "Socket timed out" in cluster(code=2, FAILING_LOOKS=".*")
    assert len(calls("sbatch")) == 2
