"""URLs as hosted PostgreSQL services hand them out."""

import pytest
from click.testing import CliRunner

from bot.cli import main
from bot.errors import OperatorError
from bot.storage.database import Database
from bot.storage.migrate import open_database
from tests.conftest import unavailable
from tests.harness.network import private_authority
from tests.harness.postgres import binaries, running_postgres


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("colour=red", "unknown option: colour"),
        ("sslmode=strict", "sslmode must be one of"),
        ("connect_timeout=soon", "connect_timeout must be a number"),
        ("sslmode=verify-full&sslrootcert=missing.pem", "sslrootcert is not a file"),
    ],
)
def test_check_names_what_would_stop_a_start(tmp_path, monkeypatch, options, words):
    monkeypatch.chdir(tmp_path)
    environment = {"PARASOLKA_DATABASE_URL": f"postgresql://u:hunter2@localhost/b?{options}"}
    run = CliRunner().invoke(main, ["check"], env=environment)
    assert run.exit_code == 1
    assert words in run.stderr
    assert "hunter2" not in run.stderr


def test_a_password_among_the_options_is_not_shown():
    assert "hunter2" not in str(Database("postgresql://u@localhost/b?password=hunter2").url)


@pytest.fixture
def postgres():
    """A server of its own, since TLS would slow every other test."""
    if binaries() is None:
        unavailable("PostgreSQL")
    with running_postgres() as server:
        yield server


@pytest.mark.slow
async def test_the_options_take_effect(postgres, tmp_path):
    authority, _context = private_authority(tmp_path, "localhost")
    postgres.use_tls(tmp_path / "server.pem", tmp_path / "server.key")
    url = postgres.new_database().replace("127.0.0.1", "localhost")
    url += "?sslmode=verify-full&channel_binding=require&connect_timeout=5&keepalives=1"
    url += "&application_name=insurer&options=-c%20lock_timeout%3D7s"
    async with (
        open_database(f"{url}&sslrootcert={authority}") as database,
        database.read() as connection,
    ):
        found = await connection.exec_driver_sql(
            "SELECT ssl, current_setting('application_name'), current_setting('lock_timeout'), "
            "current_setting('idle_in_transaction_session_timeout') "
            "FROM pg_stat_ssl WHERE pid = pg_backend_pid()"
        )
        assert found.one() == (True, "insurer", "7s", "1min")
    with pytest.raises(OperatorError, match="certificate verify failed"):
        async with open_database(f"{url}&sslrootcert=system"):
            pass
