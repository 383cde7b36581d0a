test(
  'po/translations',
  python,
  args: ['-B', files('test_translations.py')],
  env: program_test_env,
  depends: [cli, compiled_translations],
  suite: 'po',
  timeout: 300,
)
