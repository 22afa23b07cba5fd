%!function run_example(code)
%! evalc(code);
%!endfunction

%!test % the_example_in_each_help_text_runs
%! folder = fileparts(which('bicmid.build'));
%! files = glob(fullfile(folder, '*.m'));
%! assert(numel(files) > 20);
%! for file = files'
%!   example = regexp(fileread(file{1}), '% +Example:\n((?: *%     [^\n]*\n)+)', 'tokens', 'once');
%!   [~, name] = fileparts(file{1});
%!   assert(~isempty(example) || any(strcmp(name, {'build', 'Contents'})), '%s has no example', name);
%!   if ~isempty(example) && ~any(strcmp(name, {'designLink', 'designSubcarriers'})) % These take too long.
%!     try
%!       run_example(regexprep(example{1}, '^ *%', '', 'lineanchors'));
%!     catch failure
%!       error('%s: %s', name, failure.message);
%!     end
%!   end
%! end

%!test % help_shows_the_text_of_a_class
%! assert(~isempty(strfind(evalc('help bicmid.Demapper'), 'softSymbols')));

%!test % a_package_that_is_not_built_says_how_to_build_it
%! folder = tempname();
%! mkdir(folder);
%! source = fileparts(fileparts(which('bicmid.build')));
%! copyfile(fullfile(source, {'+bicmid', 'bicmid_mex.m'}), folder);
%! setenv('BICMID_UNBUILT', folder);
%! [status, output] = system(['"' fullfile(OCTAVE_HOME, 'bin', 'octave-cli') '" --norc --no-history --quiet ' ...
%!                            '--path "$BICMID_UNBUILT" --eval "bicmid.Mapping(''bpsk'')" 2>&1']);
%! confirm_recursive_rmdir(false, 'local');
%! rmdir(folder, 's');
%! assert(status ~= 0 && ~isempty(strfind(output, 'run bicmid.build')), '%s', output);
