"""Modules that Pyodide loads at its start and the site never uses, and what takes their place.

With what they import, they are over half of that start. If another version of Pyodide needs more
of them, the build stops: it runs Pyodide on the result.
"""

STAND_INS = {
    # No event loop: a request is an ordinary call.
    "asyncio/__init__.py": "",
    "pyodide/webloop.py": "def _initialize_event_loop(): pass",
    # No packages are installed.
    "pyodide/_package_loader.py": """
from pathlib import Path
SITE_PACKAGES = DSO_DIR = Path("/usr/lib")
def init_loaded_packages(): pass
""",
    # Nobody reads the help of its built-in functions.
    "_pyodide/docstring.py": "def get_cmeth_docstring(function): return ''",
    # No colours in a traceback.
    "_colorize.py": """
class _Theme:
    def __getattr__(self, name): return self if name == "traceback" else ""
def get_theme(**options): return _Theme()
def can_colorize(**options): return False
""",
}
