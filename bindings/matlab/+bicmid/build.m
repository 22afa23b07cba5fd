function build(varargin)
%BUILD Compile the library and its MEX file, which lands beside the package.
%   bicmid.build needs CMake, GCC or Clang, and the library's dependencies.
%   bicmid.build('-DBICMID_WITH_GLPK=OFF', ...) passes options to CMake.
here = fileparts(fileparts(mfilename('fullpath')));
root = fileparts(fileparts(here));
if exist('OCTAVE_VERSION', 'builtin')
    host = 'octave';
    settings = {};
    mkoctfile = fullfile(OCTAVE_HOME, 'bin', 'mkoctfile');
    if exist(mkoctfile, 'file')
        settings = {['-DBICMID_MKOCTFILE=' mkoctfile]};
    end
else
    host = 'matlab';
    settings = {['-DMatlab_ROOT_DIR=' matlabroot]};
end
tree = fullfile(root, ['build-' host]);
if ispc && ~exist(tree, 'dir')
    settings = [settings {'-G', 'MinGW Makefiles'}];
end
cmake('-S', root, '-B', tree, '--log-level=WARNING', ['-DBICMID_MEX=' host], '-DBICMID_BUILD_PROGRAM=OFF', ...
      '-DBICMID_BUILD_EXAMPLES=OFF', settings{:}, varargin{:});
cmake('--build', tree, '--target', 'bicmid_mex', '--parallel', '4');

name = ['bicmid_mex.' mexext];
clear('bicmid_mex');
% Writing into a file that is loaded would crash the host, so the old one goes first.
if exist(fullfile(here, name), 'file')
    delete(fullfile(here, name));
end
cmake('-E', 'copy', fullfile(tree, 'matlab', name), here);
addpath(here);
rehash;
fprintf('Built %s\nIn a new session, run: addpath(''%s'')\n', name, strrep(here, '''', ''''''));
end

function cmake(varargin)
command = 'cmake';
if isunix && ~exist('OCTAVE_VERSION', 'builtin')
    command = 'env -u LD_LIBRARY_PATH cmake'; % MATLAB's own libraries break the system's tools.
end
for k = 1:nargin
    if ispc
        command = [command ' "' char(varargin{k}) '"'];
    else
        command = [command ' ''' strrep(char(varargin{k}), '''', '''\''''') ''''];
    end
end
if system(command) ~= 0
    error('bicmid:build', 'this command failed, for the reason above: %s', command);
end
end
