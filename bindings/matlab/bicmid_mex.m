function varargout = bicmid_mex(varargin) %#ok<STOUT>
%BICMID_MEX Stands in for the MEX file until bicmid.build has made it. In one folder, a host prefers the MEX file.
error('bicmid:build', 'the bicmid package is not built yet: run bicmid.build once, which needs CMake and a C compiler');
end
