function folder = exampleFolder()
%EXAMPLEFOLDER Where the example links are, in the source tree that holds the package.
folder = mfilename('fullpath');
for up = 1:5
    folder = fileparts(folder);
end
folder = fullfile(folder, 'examples', 'links');
end
