"""A batch on Dask: a real cluster of processes on this machine."""

import json
import socket
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from distributed import Client, LocalCluster

import kokoh
from kokoh.portfolio import cluster, workers
from kokoh.portfolio.jobs import folder_jobs
from support import EXAMPLES, pack, run, write

SMALL = "format: 1\nstandards: [sni1726-2019]\nsite.sds: 0.5\n"
LOCAL_RULE = """
checks:
  local.low:
    title: {en: Low, id: Rendah}
    clause: Local
    evidence: unsure
    complies: site.sds < 0.3
"""


@pytest.fixture(scope="module")
def client():
    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **options) as local, Client(local) as connected:
        yield connected


@pytest.fixture
def here(tmp_path, monkeypatch):
    """A working folder that is not the workers'."""
    monkeypatch.chdir(tmp_path)
    for name in ("hospital", "sound-frame"):
        write(tmp_path / "in" / f"{name}.yaml", (EXAMPLES / f"{name}.yaml").read_text("utf-8"))
    write(tmp_path / "in" / "broken.yaml", f"{SMALL}site.sd1: fast\n")
    return tmp_path


def test_a_cluster_gives_the_rows_and_files_of_one_thread(client, here):
    remote = kokoh.batch("in", "remote", executor=client.get_executor(pure=False))
    assert remote == kokoh.batch("in", "near")
    assert [bool(row["error"]) for row in remote] == [False, False, True]
    for name in ("hospital.json", "sound-frame.json"):
        results = [(here / out / "results" / name).read_bytes() for out in ("remote", "near")]
        assert results[0] == results[1]


def test_the_command_joins_a_scheduler_with_the_users_own_rules(client, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "in" / "a.yaml", SMALL)
    pack(tmp_path / "packs", LOCAL_RULE)
    options = ["--rules", "packs", "--standards", "sni1726-2019,local"]
    done = run("batch", "in", "-o", "out", *options, "--dask", client.scheduler.address)
    assert done.exit_code == 0, done.output
    result = json.loads((tmp_path / "out" / "results" / "a.json").read_text("utf-8"))
    assert [row["status"] for row in result["checks"] if row["id"] == "local.low"] == ["NC"]


def test_the_command_starts_a_cluster_of_its_own(tmp_path):
    write(tmp_path / "in" / "a.yaml", SMALL)
    done = run("batch", tmp_path / "in", "-o", tmp_path / "out", "--dask", "local", "-j", 1)
    assert done.exit_code == 0, done.output
    assert "Buildings ranked: 1" in done.output


def test_a_worker_with_another_version_is_refused(client, here, monkeypatch):
    monkeypatch.setattr(cluster, "__version__", "0.1")
    done = run("batch", "in", "-o", "out", "--dask", client.scheduler.address)
    assert done.exit_code == 2
    assert "does not have Kokoh 0.1" in done.output


def test_an_address_where_no_scheduler_answers(here, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.2)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        done = run("batch", "in", "-o", "out", "--dask", address)
    assert done.exit_code == 2
    assert f"No Dask scheduler answers at {address}" in done.output


def test_without_dask_the_option_says_how_to_get_it(here, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    done = run("batch", "in", "-o", "out", "--dask", "local")
    assert done.exit_code == 2
    assert "pip install" in done.output


def test_only_the_building_that_ends_its_worker_is_given_up(tmp_path, monkeypatch):
    screen_all = workers.screen_all

    def killing(jobs, settings):
        if any(job.key == "b" for job in jobs):
            raise OSError("worker killed")
        return screen_all(jobs, settings)

    monkeypatch.setattr(workers, "screen_all", killing)
    for name in "abc":
        write(tmp_path / f"{name}.yaml", SMALL)
    with ThreadPoolExecutor(1) as executor:
        rows = kokoh.batch(tmp_path, executor=executor)
    assert {row["name"]: "worker killed" in (row["error"] or "") for row in rows} == {
        "a": False,
        "b": True,
        "c": False,
    }


def test_each_building_with_a_layout_is_handed_out_alone(tmp_path):
    for name in "abc":
        write(tmp_path / f"{name}.yaml", f"{SMALL}layout: {{}}\n")
    assert [len(chunk) for chunk in workers._chunks(folder_jobs(tmp_path), workers.CHUNK)] == [
        1
    ] * 3
