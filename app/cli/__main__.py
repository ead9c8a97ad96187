import sys

from difon.app.cli.main import main

sys.exit(main())
