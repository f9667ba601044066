subdir('support')
subdir('model')
subdir('read')
subdir('cli')
