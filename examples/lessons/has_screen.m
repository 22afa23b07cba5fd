function answer = has_screen()
%HAS_SCREEN True if a figure can be shown. Without a screen the lessons only print their tables.
if exist('OCTAVE_VERSION', 'builtin')
    answer = have_window_system() && ~isempty(available_graphics_toolkits());
else
    answer = usejava('desktop');
end
end
