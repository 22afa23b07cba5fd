% Runs the test blocks of one file: octave-cli run_blocks.m FOLDER_OF_THE_MEX_FILE test_NAME.m
words = argv();
addpath(words{end - 1});
[passed, total] = test(words{end}, 'quiet', stdout);
printf('%d of %d passed\n', passed, total);
exit(double(total == 0 || passed < total));
