subdir('support')
subdir('model')
subdir('read')
