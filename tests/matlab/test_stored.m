%!shared releases
%! releases = glob(fullfile(fileparts(fileparts(which('refuses'))), 'stored', '[0-9]*'))';
%! assert(~isempty(releases));

%!test % results_keep_the_fields_of_every_release
%! lists = glob(fullfile(releases, 'names', 'matlab-results.txt'))';
%! assert(~isempty(lists));
%! for list = lists
%!   for line = strsplit(strtrim(fileread(list{1})), "\n")
%!     parts = strsplit(line{1}, ': ');
%!     gone = setdiff(strsplit(parts{2}), fieldnames(eval(parts{1})));
%!     assert(isempty(gone), '%s lacks %s', parts{1}, strjoin(gone));
%!   end
%! end

%!test % a_saved_curve_table_opens_whole_and_a_newer_one_is_refused
%! saved = load(fullfile(releases{1}, 'curves.mat'));
%! table = bicmid.CurveTable(saved.curves);
%! again = table.stored();
%! for field = {'label_bits', 'esn0_db', 'ia', 'ie'}
%!   assert(again.(field{1}), saved.curves.(field{1}));
%! end
%! assert(table.predict(3, 1, 'Mappings', 2), saved.curves.ie(:, 2, 2), 1e-12);
%! refuses('format', 'format_version 99', @() bicmid.CurveTable(setfield(saved.curves, 'format_version', 99)));
