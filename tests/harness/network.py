"""An insurer's network on loopback: a private authority, and a proxy with a password."""

import asyncio
import ssl
import subprocess
from base64 import b64encode
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from urllib.parse import urlsplit

from bot.demo.loopback import serve

PASSWORD = "proxy-secret"


def private_authority(folder, *names):
    """The authority's file, and a server's context with a certificate for these names."""

    def issue(name, *options):
        key = ("-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes")
        files = ("-keyout", f"{name}.key", "-out", f"{name}.pem", "-subj", f"/CN={name}")
        command = ["openssl", "req", "-x509", *key, *files, *options]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)

    issue("authority", "-addext", "keyUsage=critical,keyCertSign")
    issue(
        "server",
        *("-CA", "authority.pem", "-CAkey", "authority.key"),
        *("-addext", "basicConstraints=CA:FALSE"),
        *("-addext", "subjectAltName=" + ",".join(f"DNS:{name}" for name in names)),
    )
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(folder / "server.pem", folder / "server.key")
    return folder / "authority.pem", context


async def _pipe(reader, writer):
    with suppress(OSError):
        while chunk := await reader.read(65536):
            writer.write(chunk)
    writer.close()


@asynccontextmanager
async def proxy_to(services, tls):
    """Yields the address of a proxy, the only one who knows these names, each an application."""
    credentials = b64encode(f"bot:{PASSWORD}".encode())
    ports, tunnels = {}, set()

    async def tunnel(reader, writer):
        tunnels.add(asyncio.current_task())
        head = await reader.readuntil(b"\r\n\r\n")
        if credentials not in head:
            writer.write(b"HTTP/1.1 407 Proxy Authentication Required\r\n\r\n")
            writer.close()
            return
        name = head.split()[1].decode().partition(":")[0]
        from_service, to_service = await asyncio.open_connection("127.0.0.1", ports[name])
        writer.write(b"HTTP/1.1 200 OK\r\n\r\n")
        await asyncio.gather(_pipe(reader, to_service), _pipe(from_service, writer))

    async with AsyncExitStack() as stack:
        for name, application in services.items():
            url = await stack.enter_async_context(serve(application, tls=tls))
            ports[name] = urlsplit(url).port
        server = await asyncio.start_server(tunnel, "127.0.0.1", 0)
        try:
            yield f"http://bot:{PASSWORD}@127.0.0.1:{server.sockets[0].getsockname()[1]}"
        finally:
            server.close()
            if tunnels:
                await asyncio.wait(tunnels, timeout=1)
