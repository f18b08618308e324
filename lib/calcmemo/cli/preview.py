"""`calcmemo preview`."""

import gc
import hashlib
import threading
import traceback
import webbrowser
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from watchfiles import DefaultFilter, watch

from calcmemo.cli import console, verdicts
from calcmemo.cli.build import write_memo
from calcmemo.cli.preview_server import PreviewServer
from calcmemo.core.display import Display
from calcmemo.core.text import Language, Text
from calcmemo.core.units import UnitSystem
from calcmemo.project.errors import ProjectError
from calcmemo.project.model import run_project
from calcmemo.project.output import OutputError
from calcmemo.project.reader import load_project
from calcmemo.report.errors import PublishError

_SERVING = Text(
    "The memo is at {address} and is rebuilt when you save. Ctrl+C stops it.",
    "La memoria está en {address} y se actualiza al guardar. Ctrl+C la detiene.",
)
_OUT_OF_DATE = Text(
    "OUT OF DATE: the memo below is from before your last change.",
    "DESACTUALIZADA: la memoria que se muestra es anterior a su último cambio.",
)
_STOPPED = Text(
    "The preview has stopped: this page no longer follows the project file.",
    "La vista previa se detuvo: esta página ya no refleja el archivo del proyecto.",
)
_PORT_TAKEN = Text("Port {port} cannot be used.", "No se puede usar el puerto {port}.")
_OTHER_PORT = Text("Leave out --port, or give another.", "Quite --port o indique otro.")
_PICTURES = (".png", ".jpg", ".jpeg", ".svg")
_INPUTS = (".yml", ".yaml", ".csv", ".tsv", ".txt", ".xlsx", ".xls", ".qmd", *_PICTURES)


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        found = path.stat()
    except (OSError, ValueError):
        return None
    return found.st_mtime_ns, found.st_size


@dataclass
class Preview:
    """Every rebuild starts from the files, so it equals a clean build."""

    file: Path
    folder: Path
    language: Language | None = None
    units: UnitSystem | None = None
    detail: str = "full"

    def __post_init__(self) -> None:
        self.display = Display(self.language or "es")
        self.sources = {self.file.resolve()}
        self._digests: dict[str, bytes | None] = {}
        self._tables: dict[Path, tuple[int, int] | None] = {}

    def rebuild(self) -> str:
        """What went wrong, if anything did."""
        self._tables = {path: _stamp(path) for path in self._tables}
        try:
            project = load_project(self.file, language=self.language, units=self.units)
            self._follow(project.tables)
            self.display = project.display
            results, _ = write_memo(
                run_project(project), self.folder, ("html",), engine="builtin", detail=self.detail
            )
        except ProjectError as error:
            self.display, problem = error.display, str(error)
            self._follow(error.tables)
        except (PublishError, OutputError) as error:
            problem = f"{self.display.value(error.message)}\n{self.display.value(error.remedy)}"
        except Exception:  # a defect must not leave old numbers on screen, unmarked
            problem = traceback.format_exc()
        else:
            console.tell(verdicts.tally(results))
            return ""
        console.tell(problem)
        return f"{self.display.value(_OUT_OF_DATE)}\n\n{problem}"

    def tables_changed(self) -> bool:
        """They are polled, as the analysis program may keep them outside the watched folder."""
        return any(_stamp(path) != stamp for path, stamp in self._tables.items())

    def _follow(self, tables: Sequence[Path]) -> None:
        self._tables = {path: self._tables.get(path) or _stamp(path) for path in tables}

    def is_input(self, name: str) -> bool:
        path = Path(name).resolve()
        own = path.is_relative_to(self.folder.resolve()) or ".calcmemo-" in name
        return path in self.sources or (not own and path.suffix.lower() in _INPUTS)

    def is_news(self, name: str) -> bool:
        """A chapter that saves the same picture at every build must not start another."""
        try:
            digest = hashlib.sha256(Path(name).read_bytes()).digest()
        except OSError:
            digest = None
        known, self._digests[name] = self._digests.get(name, b""), digest
        return digest != known or Path(name).suffix.lower() not in _PICTURES

    def serve(self, port: int, browser: bool) -> None:
        usual = DefaultFilter()
        changes = watch(
            self.file.resolve().parent,
            watch_filter=lambda change, name: usual(change, name) and self.is_input(name),
            step=20,
            rust_timeout=200,
            yield_on_timeout=True,
            ignore_permission_denied=True,
        )
        next(changes)  # watching starts here, so that a save during the first build is not missed
        problem = self.rebuild()
        try:
            server = PreviewServer(self.folder, port, self.display.value(_STOPPED))
        except (OSError, OverflowError):
            console.refuse(self.display, _PORT_TAKEN.format(port=port), _OTHER_PORT)
        server.announce(problem)
        gc.collect()
        gc.freeze()  # what is left is modules, which need no looking through again
        threading.Thread(target=server.serve_forever, daemon=True).start()
        console.tell(self.display.value(_SERVING.format(address=server.address)))
        if browser:
            webbrowser.open(server.address)
        with server, suppress(KeyboardInterrupt):
            # A memo's garbage takes a while to collect, so it waits for a quiet moment.
            gc.disable()
            try:
                for batch in changes:
                    news = [name for name in {name for _, name in batch} if self.is_news(name)]
                    if news or self.tables_changed():
                        server.announce(self.rebuild())
                    elif gc.get_count()[0] > gc.get_threshold()[0]:
                        gc.collect()
            finally:
                gc.enable()
                server.shutdown()
