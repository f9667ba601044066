subdir('support')
subdir('model')
