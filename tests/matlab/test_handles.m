%!function kilobytes = resident()
%! kilobytes = str2double(regexp(fileread('/proc/self/status'), 'VmRSS:\s*(\d+)', 'tokens', 'once'));
%!endfunction

%!function use_and_fail()
%! code = bicmid.ConvolutionalCode(4, 3, [7 5]);
%! d = bicmid.Decoder(code);
%! d.run(NaN(12, 1));
%!endfunction

%!function cycle(count)
%! for k = 1:count
%!   bicmid_mex('release', bicmid_mex('code_uncoded', 8));
%! end
%! for k = 1:count / 50
%!   d = bicmid.Demapper([1 -1]);
%!   try
%!     d.run(ones(500, 1), 1, 'Prior', NaN);
%!   end
%!   try
%!     bicmid_mex('code_convolutional', 8, 7, [171 133], [], 'zero', [1 1 1]);
%!   end
%! end
%!endfunction

%!test % objects_are_freed_however_their_last_reference_ends
%! live = @() bicmid_mex('count_live');
%! before = live();
%! a = bicmid.Mapping('bpsk'); b = a; a = [];
%! assert(b.map(0), 1);
%! b = {struct('field', bicmid.Uncoded(1))};
%! assert(live(), before + 1);
%! b = [];
%! m = bicmid.Modulation(4, 'bpsk', 'Doping', {'bpsk'}, 'DopingShares', 0.5); f = @() m.map([0 1 0 1]); f();
%! clear m f ans
%! bicmid.Uncoded(2).encode([0 1]);
%! try
%!   use_and_fail();
%! end
%! assert(live(), before);

%!test % a_freed_number_never_names_a_later_object
%! old = bicmid.Uncoded(1);
%! delete(old);
%! later = bicmid.Uncoded(1);
%! refuses('handle', 'code', @() old.encode(1));
%! delete(old);
%! assert(later.encode(1), 1);

%!test % objects_outlive_clearing_the_mex_file
%! code = bicmid.Uncoded(1);
%! clear bicmid_mex
%! assert(code.encode(1), 1);

%!testif ; exist('/proc/self/status', 'file') % memory_is_flat_over_100000_cycles_and_over_errors
%! cycle(5000);
%! before = resident();
%! cycle(100000);
%! assert(resident() - before < 500);

%!testif ; isunix() && ~ismac() % the_mex_file_takes_no_fftw_or_lapack_from_its_host
%! [status, symbols] = system(['nm -D "' which('bicmid_mex') '"']);
%! assert(status, 0);
%! assert(regexp(symbols, '\<(fftwf?_|LAPACKE_|bicmid_)\w*|\<[zd][a-z0-9]+_\>', 'match'), cell(1, 0));
