"""The way out of the insurer's network: its proxy and its certificate authority."""

import ipaddress
import os
import ssl
from contextlib import suppress
from functools import cache
from pathlib import Path
from urllib import request
from urllib.parse import urlsplit

import aiohttp
import certifi

from bot.errors import OperatorError


def open_session(
    url: str, *, connections: int = 100, direct: bool = False
) -> aiohttp.ClientSession:
    """A session for one service. aiohttp's own `trust_env` would start a thread for each call."""
    proxy = None if direct else proxy_for(url)
    uses_tls = any(each.lower().startswith("https:") for each in (url, proxy or ""))
    trust = _trust(os.getenv("SSL_CERT_FILE"), os.getenv("SSL_CERT_DIR")) if uses_tls else True
    connector = aiohttp.TCPConnector(ssl=trust, limit=connections, ttl_dns_cache=3600)
    return aiohttp.ClientSession(connector=connector, proxy=proxy)


def proxy_for(url: str) -> str | None:
    """It may hold a password, so show only its `address`."""
    target, proxies = urlsplit(url), request.getproxies_environment()
    proxy = proxies.get(target.scheme)
    if proxy is None and proxies.get("all", "").startswith("http"):
        proxy = proxies["all"]
    if proxy is None or _is_exempt(url, proxies.get("no", "")):
        return None
    proxy = proxy if "://" in proxy else f"http://{proxy}"
    with suppress(ValueError):
        parts = urlsplit(proxy)
        if parts.scheme in ("http", "https") and parts.hostname and parts.port != 0:
            return proxy
    name = f"{target.scheme.upper()}_PROXY"
    raise OperatorError(f"{name} must be an HTTP proxy's address, such as http://host:3128")


def address(url: str) -> str:
    return urlsplit(url).netloc.rpartition("@")[2]


def _is_exempt(url: str, no_proxy: str) -> bool:
    host = urlsplit(url).hostname or ""
    for entry in no_proxy.lower().replace(",", " ").split():
        name = entry.lstrip("*.")
        if entry == "*" or any(f".{own}".endswith(f".{name}") for own in (host, address(url))):
            return True
        with suppress(ValueError):
            if ipaddress.ip_address(host) in ipaddress.ip_network(entry.strip("[]"), strict=False):
                return True
    return False


def check_authorities() -> None:
    """OpenSSL passes over a file that it cannot read, and the only sign is a refused connection."""
    if file := os.getenv("SSL_CERT_FILE"):
        try:
            ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT).load_verify_locations(file)
        except OSError:
            problem = "holds no PEM certificate" if Path(file).is_file() else "is not a file"
            raise OperatorError(f"SSL_CERT_FILE {problem}: {file}") from None


@cache
def _trust(*_variables: str | None) -> ssl.SSLContext:
    """The system's authorities, or those that the variables name, as well as the public ones."""
    context = ssl.create_default_context()
    context.load_verify_locations(certifi.where())
    return context
