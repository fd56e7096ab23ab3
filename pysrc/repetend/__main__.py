from repetend.cli import main

raise SystemExit(main())
