"""`difon models`: the pretrained models."""

from pathlib import Path
from typing import Annotated

import typer

from difon.app import download
from difon.app.cli.options import Json
from difon.app.cli.output import print_json, print_rows
from difon.app.cli.progress import ProgressDisplay
from difon.core.pretrained.catalogue import MODELS, RECOMMENDED, model_named
from difon.core.support.errors import DifonError

models = typer.Typer()


@models.callback(invoke_without_command=True)
def list_models(context: typer.Context, as_json: Json = False) -> None:
    """List, fetch or remove the pretrained models, which make any voice better understood."""
    if context.invoked_subcommand:
        return
    for model in MODELS.values():
        installed = model.installed_at is not None
        if as_json:
            print_json(name=model.name, installed=installed, megabytes=model.megabytes)
        else:
            state = "installed" if installed else f"not installed; {model.download_megabytes} MB to download"
            print_rows([(model.name, f"{model.megabytes} MB", state)])


@models.command()
def get(
    name: Annotated[str, typer.Argument(metavar="[NAME]")] = RECOMMENDED.name,
    source: Annotated[
        Path | None, typer.Option("--from", metavar="FOLDER", help="Take the published files from a folder.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Fetch a model from Hugging Face and prepare it. Speakers start to use it by themselves."""
    model = model_named(name)
    if not download.is_sound(model):
        if as_json:
            try:
                download.install(
                    model, lambda stage, done, total: print_json(stage=stage, done=done, total=total), source
                )
            except DifonError as error:
                print_json(error=str(error), code=error.code, subject=Path(error.subject).name)
                raise
        else:
            with ProgressDisplay() as progress:
                download.install(model, progress, source)
    if as_json:
        print_json(name=model.name, installed=True, megabytes=model.megabytes)
    else:
        print(f"{model.name}: installed in {model.folder}")


@models.command()
def remove(name: str) -> None:
    """Delete a model. Speakers go back to the built-in front end."""
    model = model_named(name)
    was_there = model.folder.exists()
    download.remove(model)
    print(f"{model.name}: {'removed' if was_there else 'was not installed'}")
