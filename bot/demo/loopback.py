"""Serving an aiohttp application to this machine alone."""

import socket
import ssl
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from aiohttp import web

LOOPBACK_NAMES = ("127.0.0.1", "localhost", "::1")


def listen(port: int) -> socket.socket:
    return socket.create_server(("127.0.0.1", port))


@asynccontextmanager
async def serve(
    app: web.Application, port: int | socket.socket = 0, tls: ssl.SSLContext | None = None
) -> AsyncIterator[str]:
    """Yield the base URL. Port 0 takes a free one; a socket comes from `listen`."""
    listener = listen(port) if isinstance(port, int) else port
    # Long polls never end by themselves, so they are cancelled with their client or the server.
    runner = web.AppRunner(app, access_log=None, handler_cancellation=True, shutdown_timeout=0.05)
    await runner.setup()
    try:
        await web.SockSite(runner, listener, backlog=1024, ssl_context=tls).start()
        yield f"http{'s' if tls else ''}://127.0.0.1:{runner.addresses[0][1]}"
    finally:
        await runner.cleanup()
