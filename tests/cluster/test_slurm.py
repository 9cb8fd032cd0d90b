"""scripts/cluster against a private one-node Slurm. `make test-cluster` runs this."""

import getpass
import json
import os
import socket
import subprocess
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

import pytest

CONFIGURATION = """\
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort={ports[0]}
SlurmdPort={ports[1]}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser={user}
SlurmdUser={user}
AuthType=auth/munge
CredType=cred/munge
AuthInfo=socket={home}/munge.socket
StateSaveLocation={home}/state
SlurmdSpoolDir={home}/spool
SlurmctldPidFile={home}/slurmctld.pid
SlurmdPidFile={home}/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
ReturnToService=2
NodeName=node NodeHostname=localhost NodeAddr=127.0.0.1 CPUs=1
PartitionName=main Nodes=node Default=YES State=UP
"""

EXPERIMENT = {"name": "sweep", "problem": "exact", "algorithms": ["exact/kmp", "exact/horspool"],
              "sources": [{"uniform": [2, 4]}], "n": [2000], "m": [4, 8, 16], "trials": 2,
              "measure": ["counts", "time"]}


def wait_until(condition, what):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.2)


def free_ports():
    with socket.create_server(("127.0.0.1", 0)) as a, socket.create_server(("127.0.0.1", 0)) as b:
        return a.getsockname()[1], b.getsockname()[1]


@pytest.fixture(scope="module")
def slurm():
    """Runs a command as a user of the cluster."""
    with ExitStack() as stack:
        home = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="slurm-")))
        home.chmod(0o755)  # munged insists that everyone can reach its socket
        (home / "slurm.conf").write_text(
            CONFIGURATION.format(home=home, user=getpass.getuser(), ports=free_ports()))
        env = {key: value for key, value in os.environ.items()
               if not key.startswith(("SLURM_", "SBATCH_", "SQUEUE_", "SCANCEL_"))}
        env |= {"SLURM_CONF": str(home / "slurm.conf"), "PATH": env["PATH"] + ":/usr/sbin"}

        def run(*command, code=0):
            done = subprocess.run([*map(str, command)], env=env, capture_output=True, text=True,
                                  timeout=300)
            assert code in (None, done.returncode), done.stdout + done.stderr
            return done.stdout + done.stderr

        def start(*command):
            daemon = stack.enter_context(subprocess.Popen(command, env=env, cwd=home))
            stack.callback(daemon.terminate)

        run("mungekey", "--create", f"--keyfile={home}/munge.key")
        start("munged", "--foreground", *(f"--{option}={home}/munge.{name}" for option, name in [
            ("socket", "socket"), ("key-file", "key"), ("pid-file", "pid"), ("seed-file", "seed")]))
        wait_until((home / "munge.socket").exists, "munged")
        start("slurmctld", "-D")
        start("slurmd", "-D", "-N", "node")
        wait_until(lambda: run("sinfo", "-h", "-o%t", code=None).strip() == "idle", "the node")
        yield run
        run("scancel", "--me")
        wait_until(lambda: not run("squeue", "-h"), "an empty queue")


@pytest.fixture
def experiment(tmp_path):
    file = tmp_path / "it's $HOME.json"
    file.write_text(json.dumps(EXPERIMENT))
    return file


@pytest.fixture
def out(tmp_path):
    return tmp_path / "my sweep"


@pytest.fixture
def cluster(slurm, stringlab, experiment, out):
    return lambda *words, code=0: slurm(stringlab.root / "scripts/cluster", experiment,
                                        "--shards=3", "--out", out, *words, code=code)


@pytest.fixture
def check_merged(stringlab, experiment, out, tmp_path):
    def check():
        stringlab("run", experiment, "--out", tmp_path / "single")
        merged, single = (json.loads((folder / "sweep.json").read_text())["rows"]
                          for folder in (out, tmp_path / "single"))
        assert len(merged) == 12 and all(row["machine"] and row["time_ns"] for row in merged)
        assert [row["counts"] for row in merged] == [row["counts"] for row in single]
    return check


def test_a_sweep_runs_merges_and_is_not_repeated(cluster, check_merged):
    assert "Submitted shards 1-3 of 3" in cluster("--wait")
    check_merged()
    again = cluster()
    assert "Finished" in again and "Submitted" not in again


def test_only_a_lost_shard_is_submitted_again(cluster, slurm, check_merged, out):
    array = cluster("--", "--hold").splitlines()[0].split()[-1]
    assert cluster() == "In the queue: shards 1-3\n"
    slurm("scancel", f"{array}_2")
    slurm("scontrol", "release", ",".join(slurm("squeue", "-h", "-o%F").split()))
    wait_until(lambda: not slurm("squeue", "-h"), "the merge")
    assert "shard 2/3 of sweep is missing" in (out / "cluster/logs/merge.log").read_text()
    assert not (out / "sweep.json").exists()

    finished = out / "cluster/shard-1/sweep.json"
    written = finished.stat().st_mtime_ns
    assert "Submitted shards 2 of 3" in cluster("--wait")
    assert finished.stat().st_mtime_ns == written
    check_merged()


def test_the_merge_waits_for_old_and_new_shards(cluster, slurm, check_merged):
    array = cluster("--", "--hold").splitlines()[0].split()[-1]
    slurm("scancel", f"{array}_1")
    assert "In the queue: shards 2-3\nSubmitted shards 1 of 3" in cluster()
    assert slurm("squeue", "-h", "-o%j").split().count("stringlab-merge") == 1
    slurm("scontrol", "release", array)
    assert "Submitted" not in cluster("--wait")
    check_merged()


def test_mistakes_are_refused_before_anything_is_queued(cluster, slurm, experiment):
    experiment.write_text(json.dumps({**EXPERIMENT, "trails": 3}))
    assert "trails" in cluster(code=2)
    experiment.write_text(json.dumps(EXPERIMENT))
    assert "partition" in cluster("--", "--partition=none", code=2)
    assert not slurm("squeue", "-h")
    cluster("--", "--hold")
    experiment.write_text(json.dumps({**EXPERIMENT, "seed": 2}))
    assert "other experiments or options" in cluster(code=2)
