import pytest

from bot.network import proxy_for

PROXY = "http://proxy.example:3128"


@pytest.mark.parametrize(
    ("environment", "url", "expected"),
    [
        ({"https_proxy": "proxy.example:3128"}, "https://bank.example", PROXY),
        ({"ALL_PROXY": PROXY}, "https://bank.example", PROXY),
        ({"ALL_PROXY": "socks5://proxy.example"}, "https://bank.example", None),
        ({"HTTPS_PROXY": PROXY}, "http://bank.example", None),
        ({"HTTP_PROXY": PROXY}, "http://bank.example", PROXY),
    ],
)
def test_which_variable_counts(monkeypatch, environment, url, expected):
    for name, value in environment.items():
        monkeypatch.setenv(name, value)
    assert proxy_for(url) == expected


@pytest.mark.parametrize(
    ("no_proxy", "host", "is_direct"),
    [
        ("*", "api.bank.example", True),
        ("localhost, .Bank.example", "api.bank.example", True),
        ("*.bank.example", "api.bank.example", True),
        ("bank.example", "bank.example:8443", True),
        ("bank.example:8443", "bank.example:8443", True),
        ("bank.example:8443", "bank.example:9443", False),
        ("bank.example", "otherbank.example", False),
        ("192.0.2.0/24", "192.0.2.7:8081", True),
        ("192.0.2.0/30", "192.0.2.7", False),
        ("::1", "[::1]:8081", True),
    ],
)
def test_no_proxy(monkeypatch, no_proxy, host, is_direct):
    monkeypatch.setenv("HTTPS_PROXY", PROXY)
    monkeypatch.setenv("NO_PROXY", no_proxy)
    assert proxy_for(f"https://{host}") == (None if is_direct else PROXY)
