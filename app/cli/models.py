"""`difon models`: the pretrained models."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from difon.app import download
from difon.app.cli.options import Json, SpeakerName
from difon.app.cli.output import print_json, print_rows, warn
from difon.app.cli.progress_bar import ProgressDisplay
from difon.core.language.language import language_codes, load_language
from difon.core.pretrained.catalogue import RECOMMENDED, PretrainedModel, known_models, model_named
from difon.core.store.store import Store
from difon.core.support.errors import DifonError

models = typer.Typer()


@models.callback(invoke_without_command=True)
def list_models(context: typer.Context, as_json: Json = False) -> None:
    """List, fetch or remove the pretrained models, which make any voice better understood."""
    if context.invoked_subcommand:
        return
    rows = []
    for model in known_models():
        installed = download.is_sound(model)
        damaged = not installed and (model.encoder_path.exists() or model.decoder_path.exists())
        if as_json:
            _print_state(model, installed=installed, damaged=damaged)
        elif installed:
            rows.append((model.name, f"{model.megabytes} MB", f"installed{_for_language(model)}"))
        else:
            cure = f"run `difon models get {model.name}`"
            cost = f"{model.download_megabytes} MB to download" if model.is_pinned else cure
            state = f"damaged; {cure}" if damaged else f"not installed; {cost}"
            rows.append((model.name, f"{model.megabytes} MB", state))
    print_rows(rows)


@models.command()
def get(
    name: Annotated[
        str, typer.Argument(metavar="[NAME]", help="A listed model, or any Whisper checkpoint as OWNER/NAME.")
    ] = RECOMMENDED.name,
    source: Annotated[
        Path | None, typer.Option("--from", metavar="FOLDER", help="Take the published files from a folder.")
    ] = None,
    language: Annotated[
        str | None, typer.Option(metavar="ru|kk|all", help="The language that OWNER/NAME is used for.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Fetch a model from Hugging Face and prepare it. Speakers start to use it by themselves."""
    try:
        model = _with_language(model_named(name), language)
        if not download.is_sound(model) or (source and not model.is_pinned):  # the folder may have changed
            _install(model, source, as_json)
        elif not model.is_pinned:
            download.record(model)
    except DifonError as error:
        if as_json:
            subject = error.subject.name if isinstance(error.subject, Path) else error.subject
            print_json(error=str(error), code=error.code, subject=subject)
        raise
    if as_json:
        _print_state(model_named(name), installed=True, damaged=False)
    else:
        print(f"{model.name}: installed{_for_language(model)} in {model.folder}")
    if not RECOMMENDED.installed_at:
        warn(f"it serves only beside {RECOMMENDED.name}, the front end; run `difon models get` too")


@models.command()
def remove(name: str) -> None:
    """Delete a model. Speakers go on with the next best, or with the built-in front end."""
    model = model_named(name)
    print(f"{model.name}: {'removed' if download.remove(model) else 'was not installed'}")


@models.command()
def compare(name: SpeakerName, as_json: Json = False) -> None:
    """Try each installed sentence model on the speaker's latest takes, and list the best first."""
    from difon.core.training.comparison import compare_sentence_models  # slow, and listing needs none of it

    try:
        with Store.open(name) as store, ProgressDisplay() as progress:
            standings = compare_sentence_models(store, load_language(store.language), progress)
    except DifonError as error:
        if as_json:
            print_json(error=str(error), code=error.code, subject=str(error.subject))
        raise
    best, *others = standings
    if as_json:
        for each in standings:
            counts = {"words": each.words, "errors": each.errors, "surprise": each.surprise}
            print_json(name=each.model.name, **counts, is_behind=each.is_behind(best))
        return
    print_rows(
        (each.model.name, f"{each.errors} of {each.words} words wrong", f"{each.surprise:.2f} nats a letter")
        for each in standings
    )
    if all(each.is_behind(best) for each in others):
        print(f"{best.model.name} understands {name} best; `difon settings --sentence-model` chooses one")
    else:
        print("none is clearly the best; enrolling some sentences may settle it")


def _with_language(model: PretrainedModel, language: str | None) -> PretrainedModel:
    """Unless one is given, a model keeps the language that it was added for."""
    if language not in (None, "all", *language_codes()):
        raise typer.BadParameter(
            f"“{language}” is none of {', '.join(language_codes())}, all", param_hint="--language"
        )
    if model.is_pinned and language not in (None, "all"):
        cure = "choose a speaker's with `difon settings SPEAKER --sentence-model`"
        raise typer.BadParameter(f"{model.name} serves all languages; {cure}", param_hint="--language")
    return replace(model, language="" if language == "all" else language or model.language)


def _install(model: PretrainedModel, source: Path | None, as_json: bool) -> None:
    if as_json:
        download.install(
            model, lambda stage, done, total: print_json(stage=stage, done=done, total=total), source
        )
    else:
        with ProgressDisplay() as progress:
            download.install(model, progress, source)


def _for_language(model: PretrainedModel) -> str:
    return f" for {model.language}" if model.language else ""


def _print_state(model: PretrainedModel, **state: bool) -> None:
    print_json(name=model.name, **state, megabytes=model.megabytes, language=model.language or None)
