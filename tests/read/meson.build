test('read', executable('test-read', 'test-read.c', dependencies: model),
  protocol: 'tap',
  suite: 'read',
)
