foreach name : ['commands', 'compact_model', 'compare', 'format_1', 'install', 'night_claim', 'outputs', 'quality', 'replanning', 'sorting']
  test(
    'cli/' + name,
    python,
    args: ['-B', files('test_@0@.py'.format(name))],
    env: program_test_env,
    depends: [cli, humpyard, compiled_translations, desktop_entry, metainfo],
    suite: 'cli',
    timeout: 600,
  )
endforeach
