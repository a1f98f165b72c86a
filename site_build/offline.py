"""The service worker, written last because it lists the finished site."""

from collections.abc import Container
from pathlib import Path
from urllib.parse import quote

from site_build.assets import SCRIPTS, esbuild
from site_build.cache import digest, source_files

_HASHED = ("assets/bundle/", "assets/runtime/")
_ONLINE_ONLY = ("404.html", "sitemap.xml", "sitemap.xml.gz")


def write_service_worker(site: Path, build_id: str, online_only: Container[str]) -> None:
    """Adds a service worker that keeps every file of the site, except those named."""
    precache = []
    for file in source_files(site):
        path = file.relative_to(site).as_posix()
        if path not in online_only and path not in _ONLINE_ONLY:
            # With no revision, Workbox may take a file that the browser has just downloaded.
            revision = None if path.startswith(_HASHED) else digest([file.read_bytes()])
            address = quote(path.removesuffix("index.html") if file.name == "index.html" else path)
            precache.append({"url": f"./{address}", "revision": revision})
    esbuild(
        {"build": build_id, "precache": precache},
        entryPoints=[SCRIPTS / "offline" / "service-worker.js"],
        outdir=site,
        # A browser looks for a new version at the address of the old one.
        entryNames="[name]",
        format="iife",
    )
