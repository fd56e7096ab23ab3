"""The widget: a kernel's session, the messages of its views, and what a saved notebook keeps."""

import json
import threading
from typing import Any

import traitlets
from anywidget import AnyWidget
from IPython.core.getipython import get_ipython
from IPython.display import DisplayHandle, display

from repetend.errors import InputError
from repetend.kit.challenge import Challenge
from repetend.messages import say
from repetend.playback.given import Given

from . import saved
from .kernel import KernelSession, Order


class Player(AnyWidget):
    """The player. Its `step` follows the reader, and setting it moves the player."""

    step = traitlets.TraitType[int | str, object](0)
    _shown = traitlets.Unicode().tag(sync=True)

    def __init__(self, given: Given, step: int | str, script: str) -> None:
        if issubclass(given.chapter, Challenge):
            raise InputError(say("A challenge is played on the site. Choose another chapter."))
        self._esm = script
        # JupyterLab sends a widget's messages to a thread of their own, while cells run.
        self._lock = threading.RLock()
        self._unfinished: list[DisplayHandle] = []
        self._session = KernelSession(given)
        self._session.go_to(step, waits=not _is_watched())
        self._published = self._session.shown
        super().__init__(step=self._session.step, _shown=json.dumps(self._published))
        self.on_msg(self._hear)

    @traitlets.validate("step")
    def _move(self, proposal: dict[str, Any]) -> int | str:
        with self._lock:
            wanted, here = proposal["value"], self._session.step
            if type(wanted) is not type(here) or wanted != here:
                self._session.go_to(wanted, waits=not _is_watched())
                self._publish()
            return self._session.step

    def _hear(self, _widget: object, order: Order, _buffers: object) -> None:
        reply = {"client": order["client"], "ticket": order["ticket"]}
        with self._lock:
            try:
                answers = self._session.obey(order)
            except Exception as error:
                message = say("Python failed on this step: {cause}.", cause=repr(error))
                failure = [{"kind": "problem", "message": message}, {"kind": "idle"}]
                self.send({**reply, "answers": json.dumps(failure)})
                raise
            self._publish()
            self.send({**reply, "answers": json.dumps(answers)})
            self.step = self._session.step

    def _publish(self) -> None:
        if self._published is self._session.shown:
            return
        self._published = self._session.shown
        self._shown = json.dumps(self._published)
        while self._unfinished and self._session.frame:
            bundle, metadata = self._repr_mimebundle_()
            self._unfinished.pop().update(bundle, metadata=metadata, raw=True)

    def _repr_mimebundle_(self, **wishes: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        bundle, metadata = super()._repr_mimebundle_(**wishes) or ({}, {})
        with self._lock:
            return bundle | saved.forms_of(self._session), metadata

    def _ipython_display_(self) -> None:
        """An output whose frame is still being made gets its plain forms when that is done."""
        with self._lock:
            bundle, metadata = self._repr_mimebundle_()
            is_ready = bool(self._session.frame)
            handle = display(bundle, metadata=metadata, raw=True, display_id=not is_ready or None)
            self._unfinished += [handle] if handle else []


def _is_watched() -> bool:
    """Whether someone sits at the notebook. A program that runs one lets no cell ask for input."""
    kernel: Any = getattr(get_ipython(), "kernel", None)
    if not hasattr(kernel, "get_parent"):
        return False
    return bool(kernel.get_parent().get("content", {}).get("allow_stdin", True))
