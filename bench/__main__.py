"""`python -m bench [NAME…]` prints the tables of docs/measurements.md: all of them, or those named."""

import os
import pkgutil
import subprocess
import sys
from pathlib import Path

SUPPORT = {"__main__", "dictionary_forms", "folds", "report", "simulation", "speech", "streams"}
ON_REQUEST = {"weights", "whisper"}


def main() -> None:
    names = sorted({module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)])} - SUPPORT)
    if unknown := set(sys.argv[1:]) - set(names):
        sys.exit(f"no benchmark {', '.join(sorted(unknown))}; choose from {', '.join(names)}")
    # A process each, so that none inherits another's caches or memory; one BLAS thread, as in the product.
    for name in sys.argv[1:] or [name for name in names if name not in ON_REQUEST]:
        subprocess.run(
            [sys.executable, "-m", f"bench.{name}"],
            env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
            check=True,
        )


if __name__ == "__main__":
    main()
