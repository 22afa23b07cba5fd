function result = program(words)
%PROGRAM The JSON results of the bicmid program, which is beside the folder of the MEX file. EXAMPLES/ is their folder.
setenv('BICMID_PROGRAM', fullfile(fileparts(fileparts(which('bicmid_mex'))), 'bicmid'));
setenv('BICMID_EXAMPLES', bicmid.internal.exampleFolder());
[status, text] = system(['"$BICMID_PROGRAM" ' strrep(words, 'EXAMPLES/', '"$BICMID_EXAMPLES"/') ' --format json']);
assert(status, 0);
result = jsondecode(text);
end
