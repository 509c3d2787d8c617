import sys

from biela.cli import main

sys.exit(main())
