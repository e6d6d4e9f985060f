#include "cli/simulator/help.h"

#define PAGES_HELP "  --pages LIST          only these, counted from 1: 2,5-7,10-\n"
#define FACES_HELP "  --faces FONT=NAME,... other stand-ins, by PostScript name: R=P052-Roman\n"

static const struct {
    const char *operands;
    const char *summary;
    const char *options;
} commands[COMMAND_COUNT] = {
    [COMMAND_RENDER] =
        {"-o OUT [options] [FILE...]", "draw the pages as PNG images or as a PDF file",
         "  -o, --output OUT      page-%d.png (or %03d) for a file a page, out.pdf,\n"
         "                        or - for standard output\n"
         "  --format png|pdf      if the name does not say\n"
         "  --dpi N               pixels to the inch (300)\n"
         "  --threads N           pages drawn at once (one a core)\n" PAGES_HELP FACES_HELP},
    [COMMAND_VIEW] = {"[options] [FILE [OTHER]]",
                      "show the pages in a window, or two jobs overlaid",
                      "  --replay              start by playing the job as the machine ran it\n"
                      "  --dpi N               pixels to the inch of a saved page (300)\n"
                      "  --pages LIST          open at the first of these\n"},
    [COMMAND_DUMP] =
        {"[options] [FILE...]", "list each mark: page, x, y, font position, points, name",
         "  --codes               list codewords instead: offset, bytes, meaning\n" PAGES_HELP},
    [COMMAND_TEXT] = {"[options] [FILE...]", "print the pages as UTF-8, in reading order",
                      PAGES_HELP},
    [COMMAND_DIFF] =
        {"[options] A B", "tell whether two jobs, or a job and a PNG, have the same ink",
         "  --image OUT           overlay the first page that differs; with %d, each\n"
         "  --tap                 report in the Test Anything Protocol\n"
         "  --tolerance N         per cent of black that a PNG may be out by (15 to 30)\n"
         "  --dpi N               of the overlay (300), or of a PNG that does not say\n" PAGES_HELP
             FACES_HELP},
    [COMMAND_CHECK] = {"[options] [FILE...]", "tell whether the hardware would have run the job",
                       ""},
};

void help_print_overview(FILE *out)
{
    fputs("usage: galley COMMAND [options] [FILE...]\n"
          "Runs C/A/T code or terminal output on a simulated machine. Roff source is\n"
          "formatted first. With no FILE, or -, reads standard input.\n\n",
          out);
    for (enum command command = 0; command < COMMAND_COUNT; command++)
        fprintf(out, "  %-8s%s\n", command_name(command), commands[command].summary);
    fputs("\nFor example: galley render -o paper.pdf paper.ms\n"
          "galley COMMAND --help lists a command's options; galley --version, the version.\n",
          out);
}

void help_print_command(FILE *out, enum command command)
{
    fprintf(out, "usage: galley %s %s\nTo %s.\n\n%s", command_name(command),
            commands[command].operands, commands[command].summary, commands[command].options);
    fputs("  --help, --version\n\n"
          "For any input (its kind and device are worked out from the bytes):\n"
          "  -T DEVICE             cat, cat4, cat8, or a terminal: 37, 300, 450 and so on\n"
          "  --stream, --source    it is a device stream, or it is roff source\n"
          "  --fonts R,I,B,S       the filmstrips mounted: up to 4, or 8\n"
          "  --page-length LENGTH  11i unless given; also 29.7c, 792p, 66v, 4752u\n"
          "  --page-width LENGTH   8.5i unless given\n"
          "  --margin LENGTH       blank paper to the left of x = 0\n\n" PIPELINE_HELP
          "\nExit status: 0 yes or done, 1 no (diff, check), 2 trouble.\n",
          out);
}

void help_print_version(FILE *out)
{
    fputs("galley (" PACKAGE_NAME ") " PACKAGE_VERSION "\n", out);
}
