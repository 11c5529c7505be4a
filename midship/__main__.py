import sys

from midship.cli import main

sys.exit(main())
