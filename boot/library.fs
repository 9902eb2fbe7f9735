\ The word sets beyond Core, and the words of common practice.
