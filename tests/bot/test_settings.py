import pytest

from bot.errors import OperatorError
from bot.settings import load_settings


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("name", "value", "named"),
    [
        ("BOT_TOKEN", "hunter2", "BOT_TOKEN"),
        ("DATABASE_URL", "mysql://root:hunter2@db/bot", "DATABASE_URL"),
        ("DATABASE_URL", "sqlite:///:memory:", "DATABASE_URL"),
        ("API_URL", "hunter2.example", "API_URL"),
        ("NBU_URL", "http://127.0.0.1:hunter2", "NBU_URL"),
        ("ADMIN_IDS", "1,@hunter2", "ADMIN_IDS"),
        ("RATE_LIMITS", "hunter2", "RATE_LIMITS"),
        ("DRAFT_DAYS", "1", "DRAFT_DAYS"),
        ("LISTEN", "8080", "LISTEN"),
        ("WEBHOOK_URL", "https://bot.example/hook", "WEBHOOK_SECRET"),
        ("WEBHOOK_SECRET", "hunter2 !", "WEBHOOK_SECRET"),
    ],
)
def test_a_wrong_setting_is_named_in_one_line_without_its_value(monkeypatch, name, value, named):
    monkeypatch.setenv(f"PARASOLKA_{name}", value)
    with pytest.raises(OperatorError, match=f"^PARASOLKA_{named} [^\n]+$") as raised:
        load_settings()
    assert "hunter2" not in str(raised.value)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_an_env_file_is_read_as_editors_save_it(tmp_path, encoding):
    text = 'PARASOLKA_ADMIN_IDS=1, 2\r\nPARASOLKA_INSURER_NAME="СК Ґрунт"\r\nPARASOLKA_LISTEN=\r\n'
    (tmp_path / ".env").write_bytes(text.encode(encoding))
    settings = load_settings()
    assert (settings.admin_ids, settings.insurer_name, settings.listen) == (
        {1, 2},
        "СК Ґрунт",
        None,
    )
