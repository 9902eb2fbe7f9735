test('released', python, args: ['-B', files('run.py'), boreal], suite: 'released', timeout: 600)
